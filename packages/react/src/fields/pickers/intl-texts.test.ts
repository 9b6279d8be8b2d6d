import { dateFormat, timeFormat } from '@fieldwright/formatters';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitRangeText } from './date-range/split-range-text.ts';
import { dateTimeFormat } from './date-time/date-time-format.ts';

const DAY = 86_400_000;
const RUNS = { seed: 23, numRuns: 150 };

const locales = fc.constantFrom(...'ar de en-GB en-US es fi fr he hi hu it ja ko nl pl pt ru tr vi zh'.split(' '));
const moments = fc.integer({ min: 0, max: 5_000_000 }).map((minutes) => Date.UTC(2020, 0) + minutes * 60_000);
const dateStyles = fc.constantFrom('full', 'long', 'medium');

const intl = (locale, options) => new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
const iso = (moment) => new Date(moment).toJSON();

test('a time with a day period is read as Intl writes it', () => {
  const property = fc.property(locales, fc.constantFrom('long', 'short'), moments, (locale, dayPeriod, moment) => {
    const text = intl(locale, { hour: 'numeric', minute: '2-digit', hourCycle: 'h12', dayPeriod }).format(moment);
    expect(timeFormat({ locale }).parse(text).value, text).toBe(iso(moment).slice(11, 16));
  });
  fc.assert(property, RUNS);
}, 60_000);

test('a date with a time is read as Intl writes it', () => {
  const property = fc.property(locales, dateStyles, moments, (locale, dateStyle, moment) => {
    const text = intl(locale, { dateStyle, timeStyle: 'short' }).format(moment);
    const { splitText, formats } = dateTimeFormat({ locale });
    const values = splitText(text)?.parts.map((part, index) => formats[index].parse(part).value);
    expect(values?.join('T'), text).toBe(iso(moment).slice(0, 16));
  });
  fc.assert(property, RUNS);
}, 60_000);

test('a range is read as Intl writes it', () => {
  const lengths = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 400 }));
  const property = fc.property(locales, dateStyles, moments, lengths, (locale, dateStyle, start, days) => {
    const ends = [start, start + days * DAY];
    const text = intl(locale, { dateStyle }).formatRange(...ends);
    const format = dateFormat({ locale });
    const values = splitRangeText(text, format)?.map((part) => format.parse(part).value);
    expect(values, text).toEqual(ends.map((end) => iso(end).slice(0, 10)));
  });
  fc.assert(property, RUNS);
}, 60_000);
