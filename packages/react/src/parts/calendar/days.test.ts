import { expect, test } from 'vitest';
import { calendarLocale, weekStartOfRegion } from './calendar-locale.ts';
import { addDays, addMonths, weeksOf } from './days.ts';

test('a month later keeps the day, or takes the last one', () => {
  const later = [addMonths('2025-01-31', 1), addMonths('2024-02-29', -12), addMonths('0050-12-15', 1)];
  expect(later).toEqual(['2025-02-28', '2023-02-28', '0051-01-15']);
});

test('days stop at the years 1 and 9999', () => {
  expect([addDays('0001-01-02', -7), addMonths('9999-12-01', 1)]).toEqual(['0001-01-01', '9999-12-31']);
});

test.each([
  ['2026-02', 0, 0, 28],
  ['2026-02', 1, 6, 28],
  ['2024-02', 6, 5, 29],
  ['2025-03', 0, 6, 31],
])('%s in weeks from day %i starts in column %i and has %i days', (month, weekStart, column, length) => {
  const cells = weeksOf(month, weekStart).flat();
  expect([cells.indexOf(`${month}-01`), cells.filter(Boolean).length, cells.length]).toEqual([column, length, 42]);
});

test.each(['en-US', 'en-GB', 'de-DE', 'ar-EG', 'he-IL', 'fa-IR', 'pt-BR', 'ja-JP', 'en-MV'])(
  'the table of week starts agrees with Intl on %s',
  (tag) => expect(weekStartOfRegion(tag.slice(3))).toBe(calendarLocale(tag).weekStart),
);

test('a locale with another calendar still names Gregorian months, as the text does', () => {
  expect(calendarLocale('th-TH').monthAndYear('2025-01')).toContain('2025');
});
