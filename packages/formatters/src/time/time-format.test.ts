import { describe, expect, test } from 'vitest';
import { timeFormat } from '../index.ts';
import { allLocales, outcomeOf, play, playFlagged } from '../screen.test-kit.ts';
import { EVERYDAY_TIME_WORDS } from './everyday-words.ts';

const us = timeFormat();
const de = timeFormat({ locale: 'de-DE' });

test.each([
  ...['9:30 pm', '9:30PM', '9.30 p.m.', '930p', '0930 P', '9 30 pm', '21:30', '2130', '21:30 pm', '21h30', '21:30:00']
    .concat('９：３０ ＰＭ', '9:30\u202fPM', 'pm 9:30', '9:30 in the evening', '2130 hrs')
    .map((text) => ['en-US', text, '21:30']),
  ['en-US', '12 am', '00:00'],
  ['en-US', '12pm', '12:00'],
  ['en-US', '130p', '13:30'],
  ['en-US', '12 noon', '12:00'],
  ['en-US', 'midnight', '00:00'],
  ['en-US', '00:30', '00:30'],
  ['de-DE', '930', '09:30'],
  ['de-DE', '130', '01:30'],
  ['de-DE', '9,30', '09:30'],
  ['de-DE', '9.30 Uhr', '09:30'],
  ['de-DE', '14 Uhr', '14:00'],
  ['de-DE', '9:30 pm', '21:30'],
  ['fr-FR', '9 h 30', '09:30'],
  ['fr-FR', '14h', '14:00'],
  ['ja', '午後9時5分', '21:05'],
  ['ja', '午後0:30', '12:30'],
  ['zh', '晚上9点30分', '21:30'],
  ['zh', '凌晨12:30', '00:30'],
  ['ko', '오후 9시 30분', '21:30'],
  ['ar-EG', '٩:٣٠ م', '21:30'],
  ['es-MX', '9:30 p. m.', '21:30'],
])('in %s, %j is %s, pasted or typed', (locale, text, value) => {
  const format = timeFormat({ locale });
  expect(outcomeOf(format, text)).toBe(value);
  expect(play(format, '|', { paste: text })).toMatchObject({ read: value, refusals: [] });
  expect(play(format, '|', text)).toMatchObject({ read: value, refusals: [] });
});

test.each([
  ['9:30', 'incomplete: missing-day-period'],
  ['09:30', 'incomplete: missing-day-period'],
  ['12:00', 'incomplete: missing-day-period'],
  ['14', 'incomplete: incomplete-time'],
  ['21:3', 'incomplete: incomplete-time'],
  ['9.5 pm', 'incomplete: incomplete-time'],
  ['9: PM', 'incomplete: incomplete-time'],
  [':10 PM', 'incomplete: incomplete-time'],
  ['pm', 'incomplete: incomplete-time'],
  ['24:00', 'invalid: no-such-time'],
  ['21:60', 'invalid: no-such-time'],
  ['21:30 am', 'invalid: no-such-time'],
  ['0:30 pm', 'invalid: no-such-time'],
  ['21:30:15', 'invalid: time-with-seconds'],
  ['21:30Z', 'invalid: time-with-zone'],
  ['21:30-05:00', 'invalid: time-with-zone'],
  ['9:30 PM EST', 'invalid: time-with-zone'],
  ['9-10 pm', 'invalid: not-a-time'],
  ['20 min', 'invalid: not-a-time'],
  ['9 am pm', 'invalid: not-a-time'],
  ['21\t30', 'invalid: not-a-time'],
  ['1/12/25', 'invalid: not-a-time'],
])('%j is %s', (text, outcome) => expect(outcomeOf(us, text)).toBe(outcome));

test.each([
  ['en-US', 'half past 9 pm', '21:30'],
  ['en-US', 'quarter to 1 pm', '12:45'],
  ['en-US', 'quarter to midnight', '23:45'],
  ['en-GB', 'at midday', '12:00'],
  ['ja', '10時半', '10:30'],
  ['ja', '正午', '12:00'],
  ['zh-CN', '下午4点半', '16:30'],
  ['zh-CN', '中午', '12:00'],
  ['zh-CN', '中午12点15分', '12:15'],
  ['zh-CN', '9点一刻', '09:15'],
  ['ko', '오후 3시 반', '15:30'],
  ['fr', 'midi', '12:00'],
  ['fr', 'minuit et demi', '00:30'],
  ['fr', 'à 12h', '12:00'],
  ['fr', '9 heures moins le quart', '08:45'],
  ['es', 'a las 9 y media de la noche', '21:30'],
  ['es', 'mediodía', '12:00'],
  ['pt-BR', 'meio-dia e meia', '12:30'],
  ['pt-BR', 'às 14 horas', '14:00'],
  ['it', 'alle 9 e un quarto', '09:15'],
  ['de', 'um halb 10', '09:30'],
  ['de', 'halb 8 abends', '19:30'],
  ['de', 'Mitternacht', '00:00'],
  ['nl', 'half 10', '09:30'],
  ['sv', 'kvart över 9', '09:15'],
  ['ru', 'полдень', '12:00'],
  ['tr', 'saat 9 buçuk', '09:30'],
  ['de', 'halb 1', 'incomplete: missing-day-period'],
  ['en-US', 'half past 9', 'incomplete: missing-day-period'],
  ['en-GB', 'half 9', 'incomplete: incomplete-time'],
  ['en-US', 'quarter to 12 pm', 'invalid: no-such-time'],
  ['de', 'halb 10:15', 'invalid: not-a-time'],
  ['de', '10 vor halb 10', 'invalid: not-a-time'],
  ['de', '10 halb', 'invalid: not-a-time'],
  ['ja', '半', 'invalid: not-a-time'],
  ['pt-BR', '9 às 10', 'invalid: not-a-time'],
  ['en-US', '8:15 PS', 'invalid: not-a-time'],
  ['fr', '9h 10h', 'invalid: not-a-time'],
])('in %s, %s is %s, read or typed', (locale, text, outcome) => {
  const format = timeFormat({ locale });
  expect([outcomeOf(format, text), playFlagged(format, '|', text).read]).toEqual([outcome, outcome]);
});

test.each(Object.entries(EVERYDAY_TIME_WORDS))('every everyday word of %s is read', (locale, words) => {
  const listed = (cell, text, value) => (cell?.split(',') ?? []).map((word) => [text.replace('_', word), value]);
  const offsets = (cells = {}, text) =>
    Object.entries(cells).flatMap(([cell, minutes]) =>
      listed(cell, text, minutes < 0 ? `09:${60 + minutes}` : `10:${minutes}`),
    );
  const cases = [
    ...listed(words.noon, '_', '12:00'),
    ...listed(words.midnight, '_', '00:00'),
    ...listed(words.opening, '_ 14:30', '14:30'),
    ...listed(words.units, '14 _', '14:00'),
    ...listed(words.minutes, '14h 5 _', '14:05'),
    ...offsets(words.before, '_ 10'),
    ...offsets(words.after, '10 _'),
  ];
  const format = timeFormat({ locale, hour12: false });
  expect(cases.map(([text]) => [text, outcomeOf(format, text)])).toEqual(cases);
});

test('three digits that may become four are no value before commit', () => {
  expect(['213', '930'].map((text) => de.parseDraft(text).status)).toEqual(['incomplete', 'valid']);
});

test('seconds', () => {
  const format = timeFormat({ locale: 'de-DE', seconds: true });
  const values = ['9:30:15', '93015', '9:3015', '9:30', '9::15'].map((text) => play(format, '|', text).read);
  expect(values).toEqual(['09:30:15', '09:30:15', '09:30:15', '09:30:00', 'incomplete: incomplete-time']);
  expect(de.format('09:30:15')).toBe('09:30:15');
  expect([de.equals('09:30', '09:30:00'), de.equals('09:30', '09:31')]).toEqual([true, false]);
});

test.each([
  [{}, '9:05\u00a0PM', 'hh:mm\u00a0AM/PM', 'text'],
  [{ hour12: false, seconds: true }, '21:05:00', 'hh:mm:ss', 'numeric'],
  [{ locale: 'fi' }, '21.05', 'hh.mm', 'numeric'],
  [{ locale: 'ja', hour12: true }, '午後9:05', '午前/午後hh:mm', 'text'],
])('%j writes %s', (options, text, placeholder, inputMode) => {
  const format = timeFormat(options);
  expect(format.format('21:05')).toBe(text);
  expect(format.hints).toMatchObject({ placeholder, inputMode });
});

test('bounds are errors, and stop a step', () => {
  const format = timeFormat({ locale: 'de-DE', min: '09:00', max: '17:30', step: 15 });
  expect(['8:59', '17:31'].map((text) => format.parse(text).issue.message)).toEqual([
    'Enter 09:00 or later',
    'Enter 17:30 or earlier',
  ]);
  expect(play(format, '17:00|', 'ArrowUp').screen).toBe('17:15|');
  expect(play(format, '17|:00', 'ArrowUp').screen).toBe('17|:30');
});

test.each([
  [{ min: '9am' }, 'min'],
  [{ max: '24:00' }, 'max'],
  [{ min: '22:00', max: '06:00' }, 'min'],
  [{ step: 900 }, 'step'],
])('%j throws', (options, name) => expect(() => timeFormat(options)).toThrow(`"${name}"`));

test.each([
  ['|', ['930'], '9:30|'],
  ['|', ['0930'], '09:30|'],
  ['|', ['930p'], '9:30 PM|'],
  ['|', ['9pm'], '9:00 PM|'],
  ['9:30 AM|', ['pm'], '9:30 PM|'],
  ['9:3|0 PM', ['a'], '9:30 AM|'],
  ['9:30 PM|', ['Backspace', 'Backspace', 'a'], '9:30 AM|'],
  ['10:|30 PM', ['Backspace'], '1|:30 PM'],
  ['10:|30 PM', ['45'], '10:45| PM'],
  ['[10:30] PM', ['945'], '9:45| PM'],
  ['[10]:30 PM', ['Backspace'], '|:30 PM'],
  ['11|:30 AM', ['ArrowUp'], '12|:30 PM'],
  ['9|:30 AM', ['ArrowUp', 'ArrowUp'], '1|1:30 AM'],
  ['9:59| AM', ['ArrowUp'], '9:00| AM'],
  ['9:30 A|M', ['ArrowDown'], '9:30 PM|'],
])('%s, then %j, is %s', (from, actions, screen) => {
  const played = play(us, from.replace(' ', '\u00a0'), ...actions);
  expect(played).toMatchObject({ screen: screen.replace(' ', '\u00a0'), refusals: [] });
});

test.each([
  ['21:30|', '5', 'not-a-time'],
  ['21|:30', '5', 'not-allowed'],
  ['21:30|', 'x', 'not-a-time'],
  ['|', { paste: '21:30 UTC' }, 'time-with-zone'],
])('%s refuses %j as %s', (screen, action, code) => {
  expect(play(de, screen, action)).toMatchObject({ screen, refusals: [code] });
});

describe('in every locale', () => {
  const times = ['00:05', '09:30', '12:00', '13:07', '21:45'];

  test.each([
    { timeStyle: 'short' },
    { timeStyle: 'medium' },
    { hour: 'numeric', minute: '2-digit' },
    { hour: '2-digit', minute: '2-digit', second: '2-digit' },
  ])('what Intl writes for %j is read back', (form) => {
    const misread = allLocales().flatMap((locale) => {
      const format = timeFormat({ locale });
      const intl = new Intl.DateTimeFormat(locale, { ...form, timeZone: 'UTC' });
      const textOf = (time) => intl.format(new Date(`2025-01-31T${time}Z`));
      return times
        .filter((time) => outcomeOf(format, textOf(time)) !== time)
        .map((time) => `${locale} ${textOf(time)}`);
    });
    expect(misread).toEqual([]);
  });

  test.each([true, false])('with hour12: %s, the text at rest can be typed', (hour12) => {
    const mistyped = allLocales().flatMap((locale) => {
      const format = timeFormat({ locale, hour12 });
      return times.flatMap((time) => {
        const { read, refusals, screen } = play(format, '|', format.format(time));
        return read === time && !refusals.length ? [] : [`${locale} ${format.format(time)} ${screen}`];
      });
    });
    expect(mistyped).toEqual([]);
  });
});

test('a dash after a unit makes a range', () => {
  expect(outcomeOf(timeFormat({ locale: 'fr-FR' }), '9h-10')).toBe('invalid: not-a-time');
});

test.each(['8 AM EST', '8pm et', '8:15 pst'])('%s is refused for its zone', (text) => {
  expect(outcomeOf(us, text)).toBe('invalid: time-with-zone');
});
