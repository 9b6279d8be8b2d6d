import { enter } from '@fieldwright/harness/form';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as fw from '../../index.ts';
import { mountForm } from './form.test-kit.tsx';

test.each([
  [fw.OtpField, {}, '1234567', '123456'],
  [fw.NumberField, { max: 500, defaultValue: 5, invalidText: 'revert' }, '750', '5'],
])('a notice stops both clicks of a double click (%#)', async (Field, props, keys, value) => {
  const { form, sent } = mountForm(<Field label="A" name="a" {...props} />);
  // The button stays under the pointer when the notice appears.
  const button = Object.assign(form.querySelector(':scope > button'), { style: 'position: fixed; inset: auto 0 0' });
  await enter('A', keys);
  await userEvent.dblClick(button);
  expect(sent).toEqual([]);
  await userEvent.click(button);
  expect(sent).toEqual([{ a: value }]);
});
