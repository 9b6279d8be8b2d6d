import { expect, test } from 'vitest';
import { dateFormat } from '../index.ts';
import { allLocales, draftOf, play, screenOf } from '../screen.test-kit.ts';

const us = dateFormat();

test.each([
  ['|', ['013'], '01/3|'],
  ['|', ['01312025'], '01/31/2025|'],
  ['|', ['1/'], '01/|'],
  ['|', ['1.2.25'], '01/02/25|'],
  ['|', ['01//31'], '01/31|'],
  ['|', ['2025-01-31'], '2025-01-31|'],
  ['|', ['03/2025'], '03/2025|'],
  ['|', ['3/312025'], '03/31/2025|'],
  ['|', ['4 March'], '4 March|'],
  ['|', [{ paste: 'March 4, 2025' }], '03/04/2025|'],
  ['|', [{ paste: '3-4-25' }], '03/04/25|'],
  ['01/3|1/2025', [{ paste: '2024-05-06' }], '05/06/2024|'],
  ['01/3|1/2025', [{ paste: '2024-02-30' }], '2024-02-30|'],
  ['01/31/[2025]', [{ paste: '1999\n' }], '01/31/1999|'],
  ['[01]/31/2025', [{ paste: '12' }], '12|/31/2025'],
  ['01/|31/2025', ['Backspace'], '0|/31/2025'],
  ['01|/31/2025', ['Backspace', 'Backspace'], '|/31/2025'],
  ['01|/31/2025', ['Delete', 'Delete'], '01/|/2025'],
  ['01/31|/2025', ['Backspace', 'Backspace', '5'], '01/5|/2025'],
  ['0[1/3]1/2025', ['Backspace'], '0|/1/2025'],
  ['[01/31]/2025', ['1224'], '12/24|/2025'],
  ['[01/31]/2025', ['3/4'], '3/4|/2025'],
  ['|01/31/2025', ['12241999'], '12/24/1999|'],
  ['|01/31/2025', ['3/4/'], '3/4/|2025'],
  ['01|/31/2025', ['/'], '01/|31/2025'],
  ['01/3|', ['Backspace'], '01/|'],
  ['01/|', ['Backspace', 'Backspace'], '|'],
  ['[01/31/2025]', ['2'], '2|'],
  ['20|-01-31', ['19'], '2019|-01-31'],
  ['|/31/2025', ['Jan'], 'Jan|/31/2025'],
])('%s, then %j, is %s', (from, actions, screen) => {
  expect(play(us, from, ...actions)).toMatchObject({ screen, refusals: [] });
});

test.each([
  ['01/31/2025|', '5', 'not-a-date'],
  ['01/31|/2025', '5', 'not-allowed'],
  ['01/|', 'x', 'not-a-date'],
  ['01/|31/2025', '#', 'not-allowed'],
  ['[01/31/2025]', { paste: 'next week' }, 'not-a-date'],
  ['|', { paste: '2025-01-31T23:30Z' }, 'date-with-time'],
  ['|01/31/2025', { paste: '1/2/2025 9:30' }, 'date-with-time'],
  ['01/[31]/2025', { paste: '1224' }, 'not-allowed'],
])('%s refuses %j as %s', (screen, action, code) => {
  expect(play(us, screen, action)).toMatchObject({ screen, refusals: [code] });
});

test('a shortened year leaves the month and the day, and is no value', () => {
  const format = dateFormat({ locale: 'sv-SE' });
  for (const [keys, screen] of [
    [1, '201|-01-31'],
    [2, '20|-01-31'],
    [4, '|-01-31'],
  ]) {
    const played = play(format, '2019|-01-31', ...Array(keys).fill('Backspace'));
    expect([played.screen, format.parseDraft(played.draft.text).status]).toEqual([screen, 'incomplete']);
  }
});

test('a typed separator ends a short part, and four digits before one may be a year', () => {
  const de = dateFormat({ locale: 'de-DE' });
  expect(['31.1.2025', '2012-04-03', '2012.2025'].map((keys) => play(de, '|', keys).screen)).toEqual([
    '31.01.2025|',
    '2012-04-03|',
    '20.12.2025|',
  ]);
});

test.each([
  ['0|1/31/2025', ['ArrowUp'], '0|2/28/2025'],
  ['01|/31/2025', ['ArrowUp', 'ArrowUp'], '03|/31/2025'],
  ['|01/15/2025', ['ArrowDown'], '|12/15/2025'],
  ['01/|31/2025', ['ArrowUp'], '01/|01/2025'],
  ['02/29/2024|', ['ArrowUp'], '02/28/2025|'],
  ['01/01/1900|', ['ArrowDown'], '01/01/1900|'],
  ['2025-01-3|0', ['ArrowUp'], '01/31|/2025'],
  ['01/3|', ['ArrowUp'], '01/3|'],
  ['|', ['ArrowUp'], '|'],
])('%s, stepped by %j, is %s', (from, keys, screen) => expect(play(us, from, ...keys).screen).toBe(screen));

test('a large step is a week, a quarter or a decade', () => {
  const screens = ['01/10|/2025', '01|/10/2025', '01/10/2025|'].map((from) =>
    screenOf(us.step(draftOf(from), 1, true)),
  );
  expect(screens).toEqual(['01/17|/2025', '04|/10/2025', '01/10/2035|']);
});

test('in every locale, the text at rest can be typed, with or without its separators, and deleted', () => {
  for (const locale of allLocales()) {
    const format = dateFormat({ locale });
    const text = format.format('2012-11-03');
    for (const keys of [text, text.replace(/\P{Nd}/gu, '')]) {
      expect(play(format, '|', keys), locale).toMatchObject({ read: '2012-11-03', refusals: [] });
    }
    expect(play(format, `${text}|`, ...Array(8).fill('Backspace')).screen, locale).toBe('|');
  }
});
