import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press } from '@fieldwright/harness/person';
import { CurrencyField, NumberField } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';

test('steps of 0.1 from 0.1 reach exactly 24', async () => {
  const { input, container } = mount(<Owner field={NumberField} start={0.1} step={0.1} />);
  input.focus();
  await press(...Array(9).fill('ArrowUp'), ...Array(22).fill('PageUp'), 'Shift+ArrowUp');
  expect([input.value, heldIn(container)]).toEqual(['24', 24]);
});

test('a step keeps the locale and the fraction', async () => {
  const { input } = mount(<CurrencyField label="A" locale="fr-FR" currency="EUR" defaultValue={10.5} />);
  input.focus();
  await press('ArrowUp');
  expect(input.value).toBe('11,50\u00a0€');
});

test('a click on a stepper is one step, and leaves focus in the field', async () => {
  const { input, container } = mount(<Owner field={NumberField} start={5} steppers />);
  await userEvent.click(page.getByRole('button', { name: 'Decrease' }));
  expect([heldIn(container), document.activeElement]).toEqual([4, input]);
});

test('a stepper repeats while it is held, up to the bound', async () => {
  const { container } = mount(<Owner field={NumberField} start={0} max={3} steppers />);
  await userEvent.click(page.getByRole('button', { name: 'Increase' }), { delay: 1500 });
  expect(heldIn(container)).toBe(3);
});

test('a field that allows negatives asks for a keypad with a minus key', () => {
  expect(mount(<NumberField label="A" />).input.inputMode).toBe('text');
  expect(mount(<NumberField label="A" min={0} />).input.inputMode).toBe('decimal');
});
