import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { dateFormat } from '../index.ts';
import { allLocales, outcomeOf, play, playFlagged } from '../screen.test-kit.ts';
import { EVERYDAY_DATE_WORDS } from './everyday-words.ts';

const read = (locale, text, options = {}) =>
  outcomeOf(dateFormat({ locale, twoDigitYearStart: 1950, ...options }), text);

describe('the 4th of March 2025', () => {
  const spellings = Object.entries({
    'en-US': [
      ...['3/4/2025', '3-4-25', '3.4.2025', '3 4 2025', '03042025', '030425', '0304/2025', '03/042025', '20250304'],
      ...[
        '2025-03-04',
        '2025/3/4',
        '2025–03–04',
        '\u200e3/\u200e4/\u200e2025',
        '٣/٤/٢٠٢٥',
        '2025年3月4日',
        '2025년 3월 4일',
      ],
      ...[
        'Tuesday, March 4th, 2025',
        'Tues. the 4th of Mar 2025',
        '04MAR2025',
        '4-Mar-25',
        "March 4 '25",
        '2025 Mar 4',
      ],
    ],
    'de-DE': ['4.3.2025', '04. 03. 2025', 'Di., 4. MÄRZ 2025', '4 marz 25', 'March 4, 2025', '4/3/25', '20250304'],
    'fr-FR': ['mar. 4 mars 2025'],
    'es-ES': ['martes, 4 de marzo de 2025', 'mar, 4 mar 2025', 'mar 4/3/2025'],
    pl: ['4 marca 2025', '4 marzec 2025'],
    ru: ['4 марта 2025 г.', '04.03.2025 г.'],
    fi: ['4. maaliskuuta 2025', '4-MAR-2025'],
    vi: ['4 tháng 03 năm 2025'],
    th: ['4 มีนาคม ค.ศ. 2025'],
    hu: ['2025. 03. 04.', '2025. március 4., kedd', '20250304'],
    ja: ['2025年03月04日(火)', '25年3月4日', '2025/3/4', '4-Mar-25'],
    'zh-TW': ['2025 年 3 月 4 日 星期二'],
  }).flatMap(([locale, texts]) => texts.map((text) => [locale, text]));

  test.each(spellings)('in %s is read from %s, pasted or typed', (locale, text) => {
    const format = dateFormat({ locale, twoDigitYearStart: 1950 });
    expect(outcomeOf(format, text)).toBe('2025-03-04');
    expect(play(format, '|', { paste: text })).toMatchObject({ read: '2025-03-04', refusals: [] });
    expect(play(format, '|', text)).toMatchObject({ read: '2025-03-04', refusals: [] });
  });

  test.each(['2025-03-04 00:00:00', '2025-03-04T00:00:00.000Z', '3/4/2025 12:00:00 AM', ' 3/4/2025\r\n'])(
    'is read from %j, as a database or a spreadsheet writes it',
    (text) => expect(read('en-US', text)).toBe('2025-03-04'),
  );
});

test.each([
  ['en-US', '13/01/2025', 'invalid: no-such-date'],
  ['en-US', '2025-31-01', 'invalid: no-such-date'],
  ['en-US', '2/29/2100', 'invalid: no-such-date'],
  ['en-US', '4/31/2', 'invalid: no-such-date'],
  ['en-US', '00/10/2025', 'invalid: no-such-date'],
  ['en-US', 'Monday, March 4, 2025', 'invalid: wrong-weekday'],
  ['ja', '2025年3月4日(月)', 'invalid: wrong-weekday'],
  ['en-US', '2025-03-04T23:30:00-08:00', 'invalid: date-with-time'],
  ['en-US', '3/4/2025 9:30 PM', 'invalid: date-with-time'],
  ['en-US', 'March 4 10:30', 'invalid: date-with-time'],
  ['en-US', 'March 4, 2025 BC', 'invalid: not-a-date'],
  ['en-US', '3/4/2025 - 3/5/2025', 'invalid: not-a-date'],
  ['en-US', '3\t4\t2025', 'invalid: not-a-date'],
  ['en-US', '3/4/20255', 'invalid: not-a-date'],
  ['en-US', '10:11:12', 'invalid: not-a-date'],
  ['en-US', 'March April 2025', 'invalid: not-a-date'],
  ['en-US', '4 Marx 2025', 'invalid: not-a-date'],
  ['en-US', '1741046400', 'invalid: not-a-date'],
  ['ja', '令和7年3月4日', 'invalid: not-a-date'],
  ['ja', 'H25.3.4', 'invalid: not-a-date'],
  ['ja', '03/04/2025', 'invalid: wrong-order'],
  ['th', '4 มีนาคม 2568', 'invalid: too-large'],
  ['fa', '۱۴۰۳/۱۲/۱۴', 'invalid: too-small'],
  ['zh-TW', '114/3/4', 'incomplete: incomplete-year'],
  ['en-US', '3/4/0025', 'invalid: too-small'],
  ['en-US', '3/4/202', 'incomplete: incomplete-year'],
  ['en-US', 'March 2025', 'incomplete: incomplete-date'],
  ['en-US', 'March 10-12', 'incomplete: incomplete-date'],
  ['en-GB', '10-12 March', 'incomplete: incomplete-date'],
  ['en-US', '03/2025', 'incomplete: incomplete-date'],
  ['en-US', '01//1225', 'incomplete: incomplete-date'],
  ['en-US', '/12/2025', 'incomplete: incomplete-date'],
  ['sv', '2025111', 'incomplete: incomplete-date'],
  ['en-GB', '2012-04', 'incomplete: incomplete-date'],
  ['en-GB', '4 Ju 2025', 'incomplete: incomplete-date'],
  ['en-GB', '45720', 'incomplete: incomplete-date'],
  ['hu', '25. márc. 14.', 'incomplete: incomplete-date'],
  ['ja', '201201', 'incomplete: incomplete-date'],
  ['en-US', '\u200e ', null],
])('in %s, %j is %s', (locale, text, outcome) => expect(read(locale, text)).toBe(outcome));

test.each([
  ['en-US', 'on the first of May 2025', '2025-05-01'],
  ['es-MX', '7 de agosto del 2025', '2025-08-07'],
  ['es-AR', 'el 1° de setiembre del 2025', '2025-09-01'],
  ['es', 'primero de mayo de 2025', '2025-05-01'],
  ['pt-BR', 'dia 1.º de maio de 2025', '2025-05-01'],
  ['it', 'il 1° maggio 2025', '2025-05-01'],
  ['fr', 'le premier mai 2025', '2025-05-01'],
  ['de', '21. Mrz 2025', '2025-03-21'],
  ['de', 'am 4ten Jänner 2025', '2025-01-04'],
  ['nl', 'de 21ste maart 2025', '2025-03-21'],
  ['pl', '19.05.2025 r.', '2025-05-19'],
  ['pl', 'dnia 19 V 2025r.', '2025-05-19'],
  ['pl', '3-go maja 2025', '2025-05-03'],
  ['ru', '4-го марта 2025 года', '2025-03-04'],
  ['hu', '2025. március 4-én', '2025-03-04'],
  ['hu', '2025. XII. 4.', '2025-12-04'],
  ['da', 'd. 4/3-25', '2025-03-04'],
  ['id', 'tgl 17 Agt 2025', '2025-08-17'],
  ['ar-EG', '4 آذار 2025 م', '2025-03-04'],
  ['zh-TW', '西元2025年3月4日', '2025-03-04'],
  ['sv-SE', 'den 4:e mars 2025', '2025-03-04'],
  ['sv-SE', '14/6-25', '2025-06-14'],
  ['sv-SE', '14/6 -25', '2025-06-14'],
  ['sv-SE', '9/10 2026', '2026-10-09'],
  ['sv-SE', '9/10/2026', '2026-10-09'],
  ['sv-SE', '25-06-14', '2025-06-14'],
  ['sv-SE', '2025/6/14', '2025-06-14'],
  ['ja', '25/6/14', '2025-06-14'],
  ['sv-SE', '14/06/25', 'incomplete: incomplete-date'],
  ['sv-SE', '14.06.25', 'incomplete: incomplete-date'],
  ['en-CA', '03/04/25', 'incomplete: incomplete-date'],
  ['ru', '«4» марта 2025 г.', '2025-03-04'],
  ['ja', '14/6-25', 'incomplete: incomplete-date'],
])('in %s, %s is %s, read, pasted or typed', (locale, text, outcome) => {
  const format = dateFormat({ locale, twoDigitYearStart: 1950 });
  expect(outcomeOf(format, text)).toBe(outcome);
  for (const action of [text, { paste: text }]) expect(playFlagged(format, '|', action).read).toBe(outcome);
});

test.each(Object.entries(EVERYDAY_DATE_WORDS))('every everyday word of %s is read', (locale, words) => {
  const listed = (cell, text, value) => (cell?.split(',') ?? []).map((word) => [text.replace('_', word), value]);
  const cases = [
    ...listed(words.fillers, '_ 4 March 2025', '2025-03-04'),
    ...listed(words.fillers, '2025-03-14 _', '2025-03-14'),
    ...listed(words.ordinals, '4_ March 2025', '2025-03-04'),
    ...listed(words.first, '_ March 2025', '2025-03-01'),
    ...Object.entries(words.months ?? {}).flatMap(([month, cell]) =>
      listed(cell, '4 _ 2025', `2025-${month.padStart(2, '0')}-04`),
    ),
    ...listed(words.roman && 'I,V,X', '4 _ 2025').map(([text], at) => [text, `2025-${['01', '05', '10'][at]}-04`]),
  ];
  expect(cases.map(([text]) => [text, read(locale, text)])).toEqual(cases);
});

test.each([
  ['es', 'del 4 al 17 de agosto', 'invalid: not-a-date'],
  ['es', '3 o 14 de mayo', 'invalid: not-a-date'],
  ['en-GB', '3rd-14 May', 'incomplete: incomplete-date'],
  ['en-US', 'May 3rd-14', 'incomplete: incomplete-date'],
])('in %s, the two days of %s are not a day and a year', (locale, text, outcome) =>
  expect(read(locale, text)).toBe(outcome),
);

test.each([
  ['en-US', '45720', /spreadsheet/],
  ['de-DE', '45720,5', /spreadsheet/],
  ['sv-SE', '29221', /spreadsheet/],
  ['en-GB', '31012', /^Enter the/],
  ['th', '4/3/2568', /another calendar.*31\/12\/2199 or earlier/],
  ['en-US', '3/4/2025 at 9am', /without a time/],
  ['ar-SA', '4/9/46', /four digits/],
  ['th', '29/2/2567', /another calendar/],
  ['th', '4 มีนาคม พ.ศ. 2568', /another calendar/],
  ['fa', '1403/02/31', /another calendar/],
  ['en-GB', '15 Ramadan 1446', /another calendar/],
  ['ja', '昭和60年8月9日', /another calendar/],
  ['ja', 'R7.3.4', /another calendar/],
  ['zh-TW', '民國78年4月5日', /another calendar/],
  ['zh-TW', '114/3/4', /another calendar/],
  ['zh-TW', '78/4/5', /another calendar/],
  ['en-US', '3/4/1899', /^Enter 01\/01\/1900 or later/],
])('in %s, the message for %s names the cause, read or typed', (locale, text, message) => {
  const format = dateFormat({ locale });
  for (const each of [text, playFlagged(format, '|', text).draft.text])
    expect(format.parse(each).issue.message).toMatch(message);
});

test('a year that the bounds allow is Gregorian', () => {
  expect(read('en-US', '5/29/1453', { min: '1000-01-01' })).toBe('1453-05-29');
});

describe('a two-digit year', () => {
  test('falls in the hundred years from the one given', () => {
    expect(['1/1/50', '1/1/49'].map((text) => read('en-US', text))).toEqual(['1950-01-01', '2049-01-01']);
    expect(read('en-US', '1/1/25', { twoDigitYearStart: false })).toBe('incomplete: incomplete-year');
  });

  test('is by default at most 80 years ago', () => {
    const first = new Date().getUTCFullYear() - 80;
    const years = [first, first + 99].map((year) => outcomeOf(dateFormat(), `1/1/${`${year}`.slice(2)}`));
    expect(years).toEqual([`${first}-01-01`, `${first + 99}-01-01`]);
  });

  test('is not read where years are counted another way', () => {
    expect(outcomeOf(dateFormat({ locale: 'th' }), '4/3/68')).toBe('incomplete: incomplete-year');
  });

  test('is no value before commit', () => {
    const statuses = ['1/31/2', '1/31/20', '1/31/202', '1/31/2025'].map((text) => dateFormat().parseDraft(text).status);
    expect(statuses).toEqual(['incomplete', 'incomplete', 'incomplete', 'valid']);
  });
});

test('a bound is named as the field writes it', () => {
  const format = dateFormat({ locale: 'de-DE', min: '2025-01-10', max: '2025-01-20' });
  expect(format.parse('9.1.2025').issue).toEqual({
    code: 'too-small',
    message: 'Enter 10.01.2025 or later',
    params: { min: '2025-01-10', limit: '10.01.2025', variant: 'time' },
  });
  expect(format.parse('21.1.2025').issue.message).toBe('Enter 20.01.2025 or earlier');
  expect(read('en-US', '2/29/0004', { min: '0001-01-01' })).toBe('0004-02-29');
});

test.each([
  [{ min: '1/1/2025' }, 'min'],
  [{ max: '2025-02-30' }, 'max'],
  [{ min: new Date(0) }, 'min'],
  [{ min: '2025-01-02', max: '2025-01-01' }, 'min'],
  [{ twoDigitYearStart: 50 }, 'twoDigitYearStart'],
  [{ locale: 'en_US' }, 'locale'],
])('%j throws', (options, name) => expect(() => dateFormat(options)).toThrow(`"${name}"`));

test.each([
  ['en-US', '01/31/2025', 'MM/DD/YYYY'],
  ['de-DE', '31.01.2025', 'TT.MM.JJJJ'],
  ['ja-JP', '2025/01/31', '年/月/日'],
  ['hu', '2025. 01. 31.', 'ÉÉÉÉ. HH. NN.'],
  ['ar-EG', '٣١/٠١/٢٠٢٥', 'DD/MM/YYYY'],
  ['th', '31/01/2025', 'DD/MM/YYYY'],
])('%s writes %s, and hints %s', (locale, text, placeholder) => {
  const format = dateFormat({ locale });
  expect([format.format('2025-01-31'), format.hints.placeholder]).toEqual([text, placeholder]);
});

test.each(['Pacific/Kiritimati', 'Pacific/Apia', 'America/Adak'])('nothing changes in the time zone %s', (zone) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
  // Samoa skipped this day. A locale that no other test uses has its names made afresh.
  const format = dateFormat({ locale: `en-GB-x-${zone.slice(-4)}` });
  expect(outcomeOf(format, 'Friday 30 December 2011')).toBe('2011-12-30');
  expect(play(format, '29|/12/2011', 'ArrowUp').screen).toBe('30|/12/2011');
});

test('a value that is no date is shown, so that its error can be', () => {
  expect(['2025-02-30', 'soon'].map(dateFormat().format)).toEqual(['02/30/2025', 'soon']);
});

describe('in every locale', () => {
  /** The texts that are not read as their day, by locale. */
  function faults(forms, days) {
    return allLocales().flatMap((locale) => {
      const format = dateFormat({ locale });
      const written = forms.flatMap((form) => {
        const intl = new Intl.DateTimeFormat(locale, { ...form, calendar: 'gregory', timeZone: 'UTC' });
        return days.map((day) => ({ locale, day, text: intl.format(new Date(day)) }));
      });
      return written
        .map((one) => ({ ...one, outcome: outcomeOf(format, one.text) }))
        .filter(({ day, outcome }) => outcome !== day);
    });
  }
  const besides = (locales, found) => found.filter(({ locale }) => !locales.includes(locale));
  const misread = (found) => found.filter(({ outcome }) => /^\d/.test(outcome));
  const days = ['2025-01-31', '2025-03-04', '2019-12-01'];

  test('the padded form that Intl writes is read back', () => {
    expect(faults([{ year: 'numeric', month: '2-digit', day: '2-digit' }], days)).toEqual([]);
  });

  test('the short form is read back, or refused where its two-digit year could be misread', () => {
    const found = faults([{ dateStyle: 'short' }], days);
    expect([...besides(['ky', 'ks-Deva', 'th'], found), ...misread(found)]).toEqual([]);
  });

  test('the default form is read back, unless it has day and month the other way round from the padded one', () => {
    expect(besides(['mt', 'nqo', 'sbp', 'so', 'ug'], faults([{}], days))).toEqual([]);
  });

  test('every month is read back by name, or in two languages refused', () => {
    const months = Array.from({ length: 12 }, (_, index) => `2025-${`${index + 1}`.padStart(2, '0')}-${index + 10}`);
    const found = faults([{ dateStyle: 'medium' }, { dateStyle: 'long' }, { dateStyle: 'full' }], months);
    expect([...besides(['dyo', 'tok'], found), ...misread(found)]).toEqual([]);
  });
});

test('an ordinal before a weekday is not the day of the month', () => {
  expect(read('en-US', '2nd Monday of June 2025')).toBe('invalid: not-a-date');
  expect(read('en-US', 'Monday the 2nd of June 2025')).toBe('2025-06-02');
});
