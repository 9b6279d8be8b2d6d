import { dateFormat, timeFormat } from '@fieldwright/formatters';
import { expect, test } from 'vitest';

// A browser has other locale data than Node, and patches some of the spaces in it.
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const locales = Intl.DateTimeFormat.supportedLocalesOf([
  ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)),
  ...'ar-EG ar-SA de-CH en-AU en-CA en-GB en-IN en-ZA es-MX es-US fil fr-CA nl-BE pt-PT zh-HK zh-TW'.split(' '),
]);

function misread(makeFormat, forms, values, momentOf) {
  return locales.flatMap((locale) => {
    const format = makeFormat({ locale });
    return forms.flatMap((form) => {
      const intl = new Intl.DateTimeFormat(locale, { ...form, calendar: 'gregory', timeZone: 'UTC' });
      return values.flatMap((value) =>
        [intl.format(momentOf(value)), format.format(value)]
          .filter((text) => format.parse(text).value !== value)
          .map((text) => `${locale} ${text}`),
      );
    });
  });
}

test('the dates that Chromium writes are read back', () => {
  const forms = [{}, { year: 'numeric', month: '2-digit', day: '2-digit' }, { dateStyle: 'long' }];
  expect(locales.length).toBeGreaterThan(60);
  expect(misread(dateFormat, forms, ['2025-01-31', '1999-03-04'], (day) => new Date(day))).toEqual([]);
});

test('the times that Chromium writes are read back', () => {
  const forms = [{ timeStyle: 'short' }, { timeStyle: 'medium' }, { hour: '2-digit', minute: '2-digit' }];
  const times = ['00:05', '09:30', '12:00', '21:45'];
  expect(misread(timeFormat, forms, times, (time) => new Date(`2025-01-31T${time}Z`))).toEqual([]);
});

test('Chromium writes a time as Node does', () => {
  const texts = ['en-US', 'es-MX', 'ko'].map((locale) => timeFormat({ locale }).format('21:05'));
  expect(texts).toEqual(['9:05\u00a0PM', '9:05\u00a0p.m.', '오후\u00a09:05']);
});
