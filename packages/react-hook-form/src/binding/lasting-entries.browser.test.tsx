import { click, enter, field, says, summaryLines } from '@fieldwright/harness/form';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { Checkbox, ErrorSummary, NumberField, OtpField } from '@fieldwright/react-hook-form';
import { useFieldArray, useFormState } from 'react-hook-form';
import { afterEach, describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { FORMS, mountForm } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

test.each([
  ['before', '9'],
  ['after', '9'],
  ['before', '3'],
  ['after', '3'],
])('unregister %s the field goes takes the entry %s out of a saved form', async (when, text) => {
  const fields = ({ watch, unregister }) => (
    <>
      <Checkbox name="on" label="On" onChange={(on) => on || (when === 'before' && unregister('a'))} />
      {watch('on') && <NumberField name="a" label="Count" max={5} />}
    </>
  );
  const open = () => mountForm(fields, { defaultValues: { on: true, a: null }, props: { persist: 'k' } });
  const first = open();
  await enter('Count', text);
  await userEvent.click(field('On'));
  if (when === 'after') first.form.unregister('a');
  await expect.poll(() => JSON.parse(localStorage.getItem('k')).value).toEqual({ values: { on: false }, texts: {} });
  first.unmount();
  const { values } = open();
  await nextFrame();
  await click('Send');
  expect(values().map(({ on, a }) => [on, a ?? null])).toEqual([[false, null]]);
});

describe.each(FORMS)('$setup', (setup) => {
  describe.each([
    ['with ids', (k) => ({ id: k, k, n: 1 })],
    ['without ids', (k) => ({ k, n: 1 })],
  ])('rows %s', (_, rowOf) => {
    async function typeInRow() {
      const list = {};
      function Rows({ hidden }) {
        Object.assign(list, useFieldArray({ name: 'rows' }));
        return list.fields.map(
          ({ id, k }, at) =>
            k !== hidden && <NumberField key={id} name={`rows.${at}.n`} label={`Count ${k}`} max={500} />,
        );
      }
      const defaultValues = { rows: ['A', 'B'].map(rowOf) };
      const app = mountForm(({ watch }) => <Rows hidden={watch('hidden')} />, { ...setup, defaultValues });
      await enter('Count B', '750');
      await press('Tab');
      return { ...app, list };
    }

    test.each([undefined, 'B'])('a draft follows its row through replace and update (hidden: %s)', async (hidden) => {
      const { form, list, values } = await typeInRow();
      form.setValue('hidden', hidden);
      await nextFrame();
      list.replace(form.getValues('rows').toReversed());
      await nextFrame();
      list.update(0, { ...form.getValues('rows.0'), done: true });
      await nextFrame();
      await click('Send');
      expect(values()).toEqual([]);
      form.setValue('hidden', undefined);
      await says('Count B', 'Enter 500 or less');
      expect([field('Count A').value, field('Count B').value]).toEqual(['1', '750']);
    });

    test.each([
      ['another row', { ...rowOf('C'), n: null }],
      ['another value', { ...rowOf('B'), n: 7 }],
    ])('a draft does not go to %s', async (_, row) => {
      const { list, values } = await typeInRow();
      list.update(1, row);
      await nextFrame();
      await click('Send');
      expect(values().map(({ rows }) => rows)).toEqual([[rowOf('A'), row]]);
    });
  });

  test('a key that was left out stops one submit after its field has gone', async () => {
    const Validity = () => <output>{String(useFormState().isValid)}</output>;
    const fields = ({ watch }) => (
      <>
        <ErrorSummary />
        <Validity />
        {!watch('hidden') && <OtpField name="code" label="Code" />}
      </>
    );
    const { form, values } = mountForm(fields, { ...setup, defaultValues: { code: null } });
    await enter('Code', '1234567');
    await press('Tab');
    form.setValue('hidden', true);
    await nextFrame();
    await click('Send');
    await expect.poll(() => document.querySelector('output').textContent).toBe('true');
    expect([values(), summaryLines()]).toEqual([[], [expect.stringMatching(/^Code: /)]]);
    await click('Send');
    expect(values()).toEqual([{ code: '123456', hidden: true }]);
  });
});
