import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { DatePickerField, DateRangeField } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { daysWith, focusedDay, mountPicker, popup } from './calendar.test-kit.tsx';

async function opened(props: object, field = DatePickerField) {
  const picker = mountPicker(field, props);
  picker.inputs[0].focus();
  await press('Alt+ArrowDown');
  await nextFrame();
  return picker;
}

async function daysAfter(...keys: string[]) {
  const days = [];
  for (const key of keys) days.push(await press(key).then(focusedDay));
  return days;
}

test('Alt+Down opens on the value, the keys move by day, week, month and year, and Enter picks', async () => {
  const { state, inputs, sent, onCommit } = await opened({ start: '2024-01-31' });
  const moves = {
    PageDown: '2024-02-29',
    'Shift+PageDown': '2025-02-28',
    ArrowRight: '2025-03-01',
    ArrowDown: '2025-03-08',
    Home: '2025-03-02',
    ArrowLeft: '2025-03-01',
    ArrowUp: '2025-02-22',
    PageUp: '2025-01-22',
    End: '2025-01-25',
    'Shift+PageUp': '2024-01-25',
  };
  expect(focusedDay()).toBe('2024-01-31');
  expect(await daysAfter(...Object.keys(moves))).toEqual(Object.values(moves));
  expect(onCommit).not.toHaveBeenCalled();
  await press('Enter');
  expect(await state()).toEqual(['01/25/2024', '2024-01-25', 'idle']);
  expect([popup(), document.activeElement, sent, onCommit.mock.calls.length]).toEqual([null, inputs[0], [], 1]);
});

test('the button opens it by Enter, Space picks, and focus returns to the button', async () => {
  const { state, button } = mountPicker(DatePickerField, { start: '2025-01-17' });
  button.focus();
  await press('Enter', 'ArrowRight', 'Space');
  expect(await state()).toEqual(['01/18/2025', '2025-01-18', 'idle']);
  expect([popup(), document.activeElement]).toEqual([null, button]);
});

test('the keys stop at the bounds', async () => {
  await opened({ start: '2025-01-15', min: '2025-01-10', max: '2025-02-03' });
  expect(await daysAfter('ArrowUp', 'PageDown', 'ArrowRight')).toEqual(['2025-01-10', '2025-02-03', '2025-02-03']);
});

test("the week starts on the locale's day, and the arrows mirror right to left", async () => {
  const { form } = await opened({ start: '2025-01-15', locale: 'ar-EG' });
  form.dir = 'rtl';
  expect(await daysAfter('ArrowLeft', 'Home', 'End')).toEqual(['2025-01-16', '2025-01-11', '2025-01-17']);
  expect(document.activeElement.textContent).toBe('١٧');
});

test('Escape closes the calendar and leaves the edit, which the next Escape gives up', async () => {
  const { inputs, state } = mountPicker(DatePickerField);
  inputs[0].focus();
  await type('3/4/25');
  await press('Alt+ArrowDown');
  expect(focusedDay()).toBe('2025-03-04');
  await press('Escape');
  expect([await state(), popup()]).toEqual([['03/04/25', null, 'idle'], null]);
  await press('Escape');
  expect(await state()).toEqual(['', null, 'idle']);
});

test('a range is picked by keys, with a preview on the way', async () => {
  const { state } = await opened({ start: { start: '2025-01-30', end: '2025-01-30' } }, DateRangeField);
  await press('Enter', 'ArrowRight', 'ArrowRight');
  expect(daysWith('data-preview')).toEqual(['2025-01-30', '2025-01-31', '2025-02-01']);
  await press('Enter');
  expect(await state()).toEqual(['01/30/2025', '02/01/2025', { start: '2025-01-30', end: '2025-02-01' }, 'idle']);
});
