import { expect, test } from 'vitest';
import { dateTimeFormat } from './date-time-format.ts';

function outcome(options, day, time, choice?) {
  const result = dateTimeFormat(options).join({ parts: [day, time], choice });
  return result.value ?? result.issue.code;
}

test.each([
  // Lord Howe Island moves its clocks by half an hour, and Samoa left a whole day out.
  ['Australia/Lord_Howe', '2026-10-04', '02:15', undefined, 'skipped-time'],
  ['Australia/Lord_Howe', '2026-10-04', '02:30', undefined, '2026-10-04T02:30:00+11:00'],
  ['Australia/Lord_Howe', '2026-04-05', '01:29', undefined, '2026-04-05T01:29:00+11:00'],
  ['Australia/Lord_Howe', '2026-04-05', '01:45', undefined, 'repeated-time'],
  ['Australia/Lord_Howe', '2026-04-05', '01:45', '2026-04-05+10:30', '2026-04-05T01:45:00+10:30'],
  ['Australia/Lord_Howe', '2026-04-05', '01:45', '2025-04-06+10:30', 'repeated-time'],
  ['America/St_Johns', '2026-01-01', '00:00', undefined, '2026-01-01T00:00:00-03:30'],
  ['Pacific/Apia', '2011-12-30', '12:00', undefined, 'skipped-time'],
  ['Africa/Monrovia', '1960-01-01', '12:00', undefined, '1960-01-01T12:00:00-00:45'],
  ['UTC', '2026-01-01', '00:00', undefined, '2026-01-01T00:00:00+00:00'],
  [undefined, '2026-03-08', '02:30', undefined, '2026-03-08T02:30'],
])('in %s, %s at %s with the choice %s gives %s', (timeZone, day, time, choice, expected) => {
  expect(outcome({ timeZone }, day, time, choice)).toBe(expected);
});

test.each(['America/New_York', 'Australia/Lord_Howe', 'America/Havana', 'Europe/Dublin'])(
  'in %s, an instant comes back from its parts, all through the days on which clocks change',
  (timeZone) => {
    const format = dateTimeFormat({ timeZone });
    const days = ['03-08', '03-29', '04-04', '10-03', '10-25', '11-01'].map((day) => Date.parse(`2026-${day}`));
    const instants = days.flatMap((day) => Array.from({ length: 48 }, (_, step) => day + step * 1_800_000));
    const back = instants.map((instant) => Date.parse(format.join(format.split(new Date(instant).toJSON())).value));
    expect(back).toEqual(instants);
  },
);

test('a bound inside a repeated hour tells its two passes apart', () => {
  const options = { timeZone: 'America/New_York', min: '2026-11-01T06:15:00Z' };
  const outcomes = ['-04:00', '-05:00'].map((offset) => outcome(options, '2026-11-01', '01:30', `2026-11-01${offset}`));
  expect(outcomes).toEqual(['too-small', '2026-11-01T01:30:00-05:00']);
});

test('a limit with seconds names a minute that can be entered, whichever input passes it', () => {
  const format = dateTimeFormat({ min: '2026-01-10T09:30:45', hour12: false });
  const issues = [format.join({ parts: ['2026-01-10', '09:30'] }).issue, format.formats[0].parse('1/9/2026').issue];
  expect(issues.map(({ message }) => message)).toEqual(Array(2).fill('Enter 01/10/2026 09:31 or later'));
});

test.each([
  [{ timeZone: 'New York' }, /timeZone/],
  [{ min: 'tomorrow' }, /min/],
  [{ max: '2026-02-30T10:00' }, /max/],
  [{ max: '2026-01-01T00:00Z' }, /max.*timeZone/],
])('%j throws, and names the option', (options, message) => {
  expect(() => dateTimeFormat(options)).toThrow(message);
});

test.each([
  ['2025-01-31T14:30:00.000Z', ['01/31/2025', '15:30']],
  ['2025-01-31 23:30:00+00', ['02/01/2025', '00:30']],
  ['Jan 31, 2025 at 9:30 PM', ['Jan 31, 2025', 'at 9:30 PM']],
  ['1/31/2025 12:00 AM', ['1/31/2025', '12:00 AM']],
  ['21:30 1/31/2025', ['1/31/2025', '21:30']],
  ['2/30/2025 21:30', ['2/30/2025', '21:30']],
  ['1/31/2025 9:30 PM EST', ['1/31/2025', '9:30 PM EST']],
  ['January 31, 2025', undefined],
  ['9:30 PM', undefined],
])('a paste of %j gives %j', (text, parts) => {
  expect(dateTimeFormat({ timeZone: 'Europe/Berlin', hour12: false }).splitText(text)?.parts).toEqual(parts);
});
