import { expect, test } from 'vitest';
import { dateFormat, hexColorFormat, timeFormat, unitFormat } from '../index.ts';
import { play } from '../screen.test-kit.ts';

const LOCALES = ['en-US', 'de-DE', 'sv-SE', 'ko-KR', 'ar-EG'];

test.each([
  ...LOCALES.map((locale) => [locale, '2011-11-12', dateFormat({ locale })]),
  ...LOCALES.flatMap((locale) => ['21:30', '01:11'].map((value) => [locale, value, timeFormat({ locale })])),
  ...['kilogram', 'kilobyte', 'mile'].map((unit) => [unit, 1200.5, unitFormat({ unit, abbreviations: true })]),
  ['any locale', '#ffaa88', hexColorFormat()],
])('in %s, no part of %s becomes another value when it is pasted back', (_, value, format) => {
  const text = format.format(value);
  const changed = [];
  for (let start = 0; start < text.length; start++) {
    for (let end = start + 1; end <= text.length; end++) {
      const paste = { paste: text.slice(start, end) };
      for (const actions of [[paste], ['Backspace', paste]]) {
        const { draft, refusals } = play(format, { text, start, end }, ...actions);
        if (!refusals.length && (format.parse(draft.text).value ?? value) !== value) changed.push([paste, draft.text]);
      }
    }
  }
  expect(changed).toEqual([]);
});

test('a paste that does not fit the text around it is a whole value', () => {
  expect(play(dateFormat(), '|//25', { paste: '03/04/2020' }).read).toBe('2020-03-04');
  expect(play(timeFormat(), '[9:30] PM', { paste: '8:15 AM' }).read).toBe('08:15');
  expect(play(hexColorFormat(), '|#ffaa88', { paste: '#123' }).read).toBe('#112233');
});
