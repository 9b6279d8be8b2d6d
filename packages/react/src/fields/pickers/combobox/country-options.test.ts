import { expect, test } from 'vitest';
import { OptionSource } from '../../../parts/listbox/option-source.ts';
import { countryOptions } from './country-options.ts';

test('every country has a name, in the order of the locale', () => {
  const options = countryOptions('de');
  const labels = options.map(({ label }) => label);
  expect([new Set(labels).size, options.filter(({ value, label }) => value === label)]).toEqual([250, []]);
  expect(labels.slice(0, 3)).toEqual(['Afghanistan', 'Ägypten', 'Ålandinseln']);
  expect(countryOptions('de')).toBe(options);
});

test.each(['en-US', 'de', 'ja', 'ar'])('in %s, each label, code and English name is that country', (locale) => {
  const source = new OptionSource({ options: countryOptions(locale) });
  const english = new Map(countryOptions().map(({ value, label }) => [value, label]));
  const misread = countryOptions(locale).filter(({ value, label }) =>
    [label, value, english.get(value)].some((text) => source.read(text).value !== value),
  );
  expect(misread).toEqual([]);
  const others = ['UK', 'usa', 'Turkey', 'Bosnia and Herzegovina', 'Saint Lucia'];
  expect(others.map((text) => source.read(text).value)).toEqual(['GB', 'US', 'TR', 'BA', 'LC']);
});

test('the start of a name is never another country', () => {
  const source = new OptionSource({ options: countryOptions() });
  const misread = countryOptions().flatMap(({ value, label }) =>
    [label.slice(0, 2), label.slice(0, 2).toLowerCase()].filter((text) => (source.read(text).value ?? value) !== value),
  );
  expect([misread, source.read('CH').value, source.search('Ch').options[0].label]).toEqual([[], 'CH', 'Chad']);
});

test.each([
  ['Korea, Republic of', 'KR'],
  ['Korea (Republic of)', 'KR'],
  ['republic of korea', 'KR'],
  ['Korea, Democratic People’s Republic of', 'KP'],
  ['Saint Vincent and the Grenadines', 'VC'],
  ['Congo, The Democratic Republic of the', 'CD'],
  ['Virgin Islands, U.S.', 'VI'],
  ['Holy See (Vatican City State)', 'VA'],
])('ISO’s %s is %s', (name, code) => {
  for (const locale of ['en-US', 'de'])
    expect(new OptionSource({ options: countryOptions(locale) }).read(name).value).toBe(code);
});
