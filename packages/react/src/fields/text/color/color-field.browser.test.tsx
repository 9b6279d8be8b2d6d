import { focusedField } from '@fieldwright/harness/focused-field';
import { press, type } from '@fieldwright/harness/person';
import { ColorField } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';

const pickerIn = (container: Element) => container.querySelector<HTMLInputElement>('[type=color]')!;

test('a short colour is expanded only at commit', async () => {
  const { input, held } = focusedField(ColorField);
  await type('#ffa');
  expect([await held(), input.value]).toEqual(['#ffffaa', '#ffa']);
  await type('a88');
  expect([await held(), input.value]).toEqual(['#ffaa88', '#ffaa88']);
  await press('Backspace', 'Backspace', 'Backspace', 'Tab');
  expect(input.value).toBe('#ffffaa');
});

test('the swatch shows the colour, and a click on it or a Tab reaches the native picker', async () => {
  const { container, held } = focusedField(ColorField);
  await type('0af');
  await held();
  const { x, y, width, height } = container.querySelector('.fw-swatch')!.getBoundingClientRect();
  expect(container.querySelector('.fw-swatch rect')).toHaveAttribute('fill', '#00aaff');
  expect(document.elementFromPoint(x + width / 2, y + height / 2)).toBe(pickerIn(container));
  await press('Tab');
  expect(pickerIn(container)).toHaveFocus();
  expect(pickerIn(container).value).toBe('#00aaff');
});

test('a drag in the picker is followed live, keeps the opacity, and commits once', async () => {
  const onCommit = vi.fn();
  const { container, input, held } = focusedField(ColorField, { alpha: true, start: '#00000080', onCommit });
  const picker = pickerIn(container);
  picker.focus();
  for (const color of ['#111111', '#336699']) {
    picker.value = color;
    picker.dispatchEvent(new Event('input', { bubbles: true }));
    expect([await held(), input.value]).toEqual([`${color}80`, `${color}80`]);
  }
  expect(onCommit).not.toHaveBeenCalled();
  picker.dispatchEvent(new Event('change', { bubbles: true }));
  expect(onCommit.mock.calls).toEqual([['#33669980', expect.anything()]]);
});

test('a read-only field has no working picker', () => {
  expect(pickerIn(focusedField(ColorField, { readOnly: true }).container)).toBeDisabled();
});
