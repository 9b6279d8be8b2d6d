import { currencyFormat } from '@fieldwright/formatters';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press } from '@fieldwright/harness/person';
import { Slider } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

test.each([
  [{ format: currencyFormat({ currency: 'USD' }) }, '$1,500.00'],
  [{ format: new Intl.NumberFormat('en', { notation: 'compact' }) }, '1.5K'],
  [{ format: (value) => `${value} m` }, '1500 m'],
  [{ locale: 'de-DE' }, '1.500'],
])('writes its value on screen and for screen readers: %#', (props, text) => {
  const { form, input } = inForm(<Slider label="Label" max={2000} defaultValue={1500} {...props} />);
  expect([input.ariaValueText, form.querySelector('.fw-slider-value').textContent]).toEqual([text, text]);
});

test('steps are exact, and each key and each release commits', async () => {
  const onCommit = vi.fn();
  const { input } = inForm(<Slider label="Label" min={0.1} max={0.9} step={0.1} onCommit={onCommit} />);
  input.focus();
  await press('ArrowUp', 'ArrowUp');
  await userEvent.click(input);
  expect(onCommit.mock.calls.map(([value]) => value)).toEqual([0.2, 0.3, 0.5]);
});

test.each([
  [33, ''],
  [120, 'Enter 100 or less'],
])("an owner's %d, which the track lacks, is not rewritten", (value, error) => {
  const { input, entries, message } = inForm(<Slider label="Label" name="field" step={10} value={value} />);
  expect([input.ariaValueText, entries(), message()]).toEqual([`${value}`, [`${value}`], error]);
});

test('an empty slider claims no value, and its lowest can be chosen', async () => {
  const { form, input, entries } = inForm(<Owner field={Slider} name="field" min={5} />);
  expect([input.ariaValueText, entries()]).toEqual(['–', ['']]);
  input.focus();
  await press('Home');
  expect([heldIn(form), entries()]).toEqual([5, ['5']]);
});
