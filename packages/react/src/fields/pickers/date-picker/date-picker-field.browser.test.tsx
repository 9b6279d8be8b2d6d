import { button, enter } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { stage } from '@fieldwright/harness/stage';
import { de } from '@fieldwright/messages';
import { DatePickerField, FieldProvider } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  cell,
  clickOn,
  daysWith,
  focusedDay,
  monthsOnShow,
  mountPicker,
  popup,
} from '../../../parts/calendar/calendar.test-kit.tsx';

test('a birthday is three choices away, and the lists are no part of the form', async () => {
  const { open, state, form, onChange } = mountPicker(DatePickerField, { start: '2025-01-31' });
  await open();
  expect([...form.elements].filter(({ localName }) => localName === 'select')).toEqual([]);
  await userEvent.selectOptions(page.getByRole('combobox', { name: 'Year' }), '1984');
  await userEvent.selectOptions(page.getByRole('combobox', { name: 'Month' }), 'February');
  expect([monthsOnShow(), onChange.mock.calls]).toEqual([['February 1984'], []]);
  await clickOn(cell('1984-02-29'));
  expect(await state()).toEqual(['02/29/1984', '1984-02-29', 'idle']);
  expect(onChange.mock.calls).toEqual([
    ['1984-02-29', { text: '02/29/1984', plainText: '1984-02-29', reason: 'pick', valid: true }],
  ]);
});

test.each([
  ['Tab', () => press('Tab')],
  ['a click on the page', () => clickOn(stage('<p style="margin-top: 25rem">Elsewhere</p>').firstChild)],
])('leaving the calendar by %s closes it, commits, and is the only blur', async (_, leave) => {
  const { inputs, state, onCommit, onFocus, onBlur } = mountPicker(DatePickerField, { commit: 'blur' });
  const calls = () => [onCommit, onFocus, onBlur].map(({ mock }) => mock.calls.length);
  inputs[0].focus();
  await type('3/4/25');
  await press('Alt+ArrowDown', 'PageDown');
  expect(calls()).toEqual([0, 1, 0]);
  await leave();
  expect([await state(), popup(), calls()]).toEqual([['03/04/2025', '2025-03-04', 'idle'], null, [1, 1, 1]]);
});

test('a click on an empty part of the calendar stays inside the field', async () => {
  const { open, onBlur } = mountPicker(DatePickerField, { start: '2025-01-15' });
  await open();
  await clickOn(popup().querySelector('td'));
  expect([document.activeElement, onBlur.mock.calls]).toEqual([popup(), []]);
});

test('days out of bounds are marked, and say what typing them would', async () => {
  const { open, state } = mountPicker(DatePickerField, { start: '2025-01-15', min: '2025-01-03', max: '2025-01-30' });
  await open();
  expect(daysWith('aria-disabled')).toEqual(['2025-01-01', '2025-01-02', '2025-01-31']);
  expect(getComputedStyle(cell('2025-01-02')).textDecorationLine).toBe('line-through');
  await clickOn(cell('2025-01-02'));
  expect(await state()).toEqual(['01/02/2025', null, 'error: Enter 01/03/2025 or later']);
  await open();
  expect(focusedDay()).toBe('2025-01-03');
});

test('a day that becomes unavailable is kept with its error, and blocks', async () => {
  const { update, state, submit, sent } = mountPicker(DatePickerField);
  await enter('Field', '1/15/2025');
  await submit();
  update({ isUnavailable: () => true });
  await submit();
  expect([await state(), sent.length]).toEqual([['01/15/2025', '2025-01-15', 'error: 01/15/2025 is not available'], 1]);
});

test('an app that refuses a pick keeps its own day on screen', async () => {
  const { open, texts } = mountPicker(DatePickerField, {
    start: '2025-01-15',
    accept: (day) => day.replace(/18$/, '20'),
  });
  await open();
  await clickOn(cell('2025-01-18'));
  await expect.poll(texts).toEqual(['01/20/2025']);
});

test.each(['disabled', 'readOnly'])('a field that becomes %s closes its calendar, and cannot open it', async (name) => {
  const picker = mountPicker(DatePickerField);
  await picker.open();
  picker.update({ [name]: true });
  picker.inputs[0].focus();
  await press('Alt+ArrowDown');
  expect([popup(), picker.button.disabled]).toEqual([null, true]);
  picker.update({});
  expect(popup()).toBeNull();
});

test("the app's onKeyDown comes first, and may keep the calendar shut", async () => {
  const onKeyDown = vi.fn((event) => event.preventDefault());
  mountPicker(DatePickerField, { onKeyDown }).inputs[0].focus();
  await press('Alt+ArrowDown');
  expect([onKeyDown.mock.calls.length, popup()]).toEqual([2, null]);
});

test("names follow the provider's language, and the app's reason is left as it is", async () => {
  const isUnavailable = (day) => day === '2025-03-01' || (day === '2025-03-02' && 'Ausgebucht');
  const German = (props) => (
    <FieldProvider locale="de-DE" messages={de}>
      <DatePickerField {...props} />
    </FieldProvider>
  );
  mountPicker(German, { start: '2025-03-04', isUnavailable });
  await clickOn(button('Kalender').element());
  expect([monthsOnShow(), popup().querySelector('th').abbr]).toEqual([['März 2025'], 'Montag']);
  expect([cell('2025-03-01').title, cell('2025-03-02').title]).toEqual([
    'Der 01.03.2025 ist nicht verfügbar',
    'Ausgebucht',
  ]);
});

test("Escape on the calendar's button gives up the edit", async () => {
  const { inputs, state } = mountPicker(DatePickerField, { start: '2025-01-05' });
  inputs[0].select();
  inputs[0].focus();
  await type('1/9/2025');
  await press('Tab', 'Escape');
  expect(await state()).toEqual(['01/05/2025', '2025-01-05', 'idle']);
});

test.each([
  [true, '03/10/2026'],
  [false, 'March 10 2026'],
])('the app gets a date that a new bound makes valid. Focus has left: %s', async (hasLeft, text) => {
  const { inputs, state, update } = mountPicker(DatePickerField, { min: '2026-04-01' });
  inputs[0].focus();
  await type('March 10 2026');
  if (hasLeft) inputs[0].blur();
  update({ min: '2026-01-01' });
  expect(await state()).toEqual([text, '2026-03-10', 'idle']);
});
