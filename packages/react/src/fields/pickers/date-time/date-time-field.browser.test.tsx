import { enter, field } from '@fieldwright/harness/form';
import { paste, press, type } from '@fieldwright/harness/person';
import { DateTimeField } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { cell, clickOn, mountPicker } from '../../../parts/calendar/calendar.test-kit.tsx';

const timeZone = 'America/New_York';
const pressed = () => [...document.querySelectorAll('[aria-pressed]')].map(({ ariaPressed }) => ariaPressed);

test("any instant is shown in the zone and sent with its offset, and only the app's own value is rounded", async () => {
  const start = '2025-02-01T02:30:45.123456Z';
  const { state, submit, sent, onChange } = mountPicker(DateTimeField, { start, timeZone });
  field('Date').focus();
  await press('Tab');
  await submit();
  expect([await state(), onChange.mock.calls]).toEqual([['01/31/2025', '9:30 PM', start, 'idle'], []]);
  await enter('Date', '7/4/2025');
  await submit();
  expect(sent).toEqual([{ when: '2025-01-31T21:30:45.123456-05:00' }, { when: '2025-07-04T21:30:00-04:00' }]);
});

test('an app that stores UTC gives echoes, which leave the text alone', async () => {
  const { state } = mountPicker(DateTimeField, { timeZone, accept: (value) => value && new Date(value).toJSON() });
  await enter('Date', '1/31/2025');
  await enter('Time', '21:30');
  expect(await state()).toEqual(['01/31/2025', '21:30', '2025-02-01T02:30:00.000Z', 'idle']);
});

test('picking a day goes on to the time with no error, and later keeps the time', async () => {
  const { open, state, onCommit } = mountPicker(DateTimeField, { min: '2999-01-01', max: '2999-01-31' });
  await open();
  await clickOn(cell('2999-01-18'));
  expect([await state(), onCommit.mock.calls]).toEqual([['01/18/2999', '', null, 'idle'], []]);
  await type('930a');
  await open();
  await clickOn(cell('2999-01-31'));
  expect(await state()).toEqual(['01/31/2999', '9:30 AM', '2999-01-31T09:30', 'idle']);
});

test('an instant in a repeated hour shows which it is, and the choice lasts for that day only', async () => {
  const { state } = mountPicker(DateTimeField, { start: '2026-11-01T06:30:00Z', timeZone });
  expect(pressed()).toEqual(['false', 'true']);
  await enter('Time', '145a');
  expect((await state())[2]).toBe('2026-11-01T01:45:00-05:00');
  await enter('Date', '11/2/2025');
  expect([(await state())[2], pressed()]).toEqual([null, ['false', 'false']]);
  await press('Tab', 'Tab', 'Tab', 'Space');
  expect([(await state()).slice(2), pressed()]).toEqual([
    ['2025-11-02T01:45:00-04:00', 'idle'],
    ['true', 'false'],
  ]);
});

test.each([
  [{ timeZone }, '2026-11-01T05:30:00Z', ['11/01/2026', '1:30 AM', '2026-11-01T01:30:00-04:00', 'idle']],
  [{ timeZone: '' }, '2025-01-31T09:30', ['01/31/2025', '9:30 AM', '2025-01-31T09:30', 'idle']],
  [{ timeZone: null }, '2025-01-31T09:30', ['01/31/2025', '9:30 AM', '2025-01-31T09:30', 'idle']],
  [{}, '2025-02-30T09:30', ['2025-02-30', '9:30 AM', null, 'error: There is no such date. Enter it as MM/DD/YYYY']],
  [
    { timeZone },
    '2025-01-31T14:30:00.123Z',
    ['01/31/2025', '09:30:00.123', null, 'error: Enter the time without a fraction of a second'],
  ],
  [{ seconds: true }, '2025-01-31 09:30:15', ['01/31/2025', '9:30:15 AM', '2025-01-31T09:30:15', 'idle']],
  [{}, '2025-01-31T09:30:15', ['01/31/2025', '9:30:15 AM', null, 'error: Enter the time without seconds']],
  [{}, '2025-01-31T21:30+01:00', ['01/31/2025', '21:30:00+01:00', null, 'error: Enter the time without a time zone']],
  [
    { min: '09:00', max: '17:00' },
    '1/31/2025 8:00 AM',
    ['01/31/2025', '8:00 AM', null, 'error: Enter 9:00 AM or later'],
  ],
])('with %j, a paste of %s drops nothing', async (props, text, expected) => {
  const { state } = mountPicker(DateTimeField, props);
  field('Date').focus();
  await paste(text);
  await press('Enter');
  expect(await state()).toEqual(expected);
});

test('another zone shows the same instant', async () => {
  const { state, update, submit, sent } = mountPicker(DateTimeField, { timeZone });
  field('Date').focus();
  await paste('2025-01-31 21:30');
  field('Date').blur();
  update({ timeZone: 'Asia/Kolkata' });
  await submit();
  expect(await state()).toEqual(['02/01/2025', '8:00 AM', '2025-01-31T21:30:00-05:00', 'idle']);
  expect(sent).toEqual([{ when: '2025-02-01T08:00:00+05:30' }]);
});

test.each([
  [{ start: '2025-01-31T14:30:00Z' }, 'This value cannot be used'],
  [{ start: new Date(0), timeZone }, 'This value cannot be used'],
  [{ start: '2026-03-08T02:30', timeZone }, '2:30 AM does not exist'],
  [{ start: '2025-01-31T09:30', min: '2025-01-31T10:00', max: '2025-01-31T09:00' }, 'Nothing can be entered'],
])('%j shows its error at once, and blocks', async (props, message) => {
  const { state, submit, sent } = mountPicker(DateTimeField, props);
  expect((await state())[3]).toContain(`error: ${message}`);
  await submit();
  expect(sent).toEqual([]);
});

test.each([
  ['10a', 'Escape', {}],
  ['10', 'Enter', { invalidText: 'revert' }],
])('after %s and a change of zone, %s brings the last commit back in the new zone', async (text, key, props) => {
  const start = '2026-06-08T09:00:00-04:00';
  const { state, update, submit, sent } = mountPicker(DateTimeField, { start, timeZone, ...props });
  await enter('Time', text);
  update({ timeZone: 'Asia/Tokyo' });
  await press(key);
  expect((await state()).slice(0, 3)).toEqual(['06/08/2026', '10:00 PM', start]);
  await submit();
  expect(sent).toEqual([{ when: '2026-06-08T22:00:00+09:00' }]);
});

test('Escape shows the seconds of the last commit, if they were turned on during the edit', async () => {
  const { state, update } = mountPicker(DateTimeField, { start: '2026-06-08T23:59:59' });
  await enter('Time', '10a');
  update({ seconds: true });
  await press('Escape');
  expect(await state()).toEqual(['06/08/2026', '11:59:59 PM', '2026-06-08T23:59:59', 'idle']);
});

test("a pick or a paste that changes no text keeps the app's value whole", async () => {
  const start = '2026-06-08T23:59:59';
  const { open, submit, sent, onChange } = mountPicker(DateTimeField, { start, min: start });
  await open();
  await clickOn(cell('2026-06-08'));
  field('Date').select();
  field('Date').focus();
  await paste('06/08/2026');
  await submit();
  expect([sent, onChange.mock.calls]).toEqual([[{ when: start }], []]);
});

test.each(['7/1/2026 12:00 AM', '7/1/2026 00:00', '2026-07-01T00:00:00Z', '7/1/2026 9:30 PM'])(
  'the time in %s is not dropped when it is typed into the date',
  async (text) => {
    const { state, submit, sent } = mountPicker(DateTimeField, { start: '2026-06-08T09:00' });
    await enter('Date', text);
    await submit();
    expect([(await state()).slice(2), sent]).toEqual([[null, 'error: Enter the date without a time'], []]);
  },
);

test('the app gets a skipped time that another zone has', async () => {
  const { state, update } = mountPicker(DateTimeField, { timeZone });
  await enter('Date', '3/8/2026');
  await enter('Time', '230a');
  field('Time').blur();
  update({ timeZone: 'Europe/London' });
  expect(await state()).toEqual(['03/08/2026', '2:30 AM', '2026-03-08T02:30:00+00:00', 'idle']);
});

test.each(['ar-EG', 'de-DE', 'fi-FI', 'hi-IN', 'ja-JP', 'pt-BR', 'vi-VN', 'zh-TW'])(
  'a date with a time is pasted as Intl writes it in %s',
  async (locale) => {
    const { inputs, state } = mountPicker(DateTimeField, { locale });
    inputs[0].focus();
    await paste(new Date(2025, 0, 31, 21, 30).toLocaleString(locale, { dateStyle: 'full', timeStyle: 'short' }));
    expect((await state()).slice(2)).toEqual(['2025-01-31T21:30', 'idle']);
  },
);
