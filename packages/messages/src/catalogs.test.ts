import { minLength, translate, validator } from '@fieldwright/validators';
import { describe, expect, test } from 'vitest';
import * as catalogs from './index.ts';
import { sourceMessages } from './source-messages.test-kit.ts';

const messages = sourceMessages();
const english = Object.fromEntries(messages.map(({ key, english }) => [key, english]));
const namesIn = (template) => [...new Set(template.match(/\{\w+\}/g))].sort();

test('a key means one sentence in every package', () => {
  expect(messages.filter(({ key, english: own }) => own !== english[key])).toEqual([]);
});

describe.each(Object.entries(catalogs))('%s', (language, catalog) => {
  test('has every key of the source', () => {
    expect(Object.entries(english).filter(([key]) => !(key in catalog))).toEqual([]);
  });

  test('has no key that the source lacks', () => {
    expect(Object.keys(catalog).filter((key) => !(key in english))).toEqual([]);
  });

  test('uses the placeholders of the English, and the plural categories of its language', () => {
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
    for (const [key, message] of Object.entries(catalog).filter(([key]) => key in english)) {
      for (const [category, template] of Object.entries(typeof message === 'string' ? { other: message } : message)) {
        // Arabic writes one and two as words.
        const inWords = language === 'ar' && ['one', 'two'].includes(category);
        const expected = namesIn(english[key]).filter(
          (name) => !(inWords && /^\{(count|max|min|length)\}$/.test(name)),
        );
        expect(namesIn(template), key).toEqual(expected);
        expect(pluralCategories, key).toContain(category);
      }
    }
  });

  test('is plain data', () => expect(JSON.parse(JSON.stringify(catalog))).toStrictEqual(catalog));
});

test("plurals follow the language's rules, and an app's own message stays", () => {
  const say = (rule, language) => translate(validator(rule).validate('a').issues[0], catalogs[language], language);
  expect([2, 3, 11].map((min) => say(minLength(min), 'ar'))).toEqual([
    'استخدم حرفين على الأقل',
    'استخدم 3 أحرف على الأقل',
    'استخدم 11 حرفًا على الأقل',
  ]);
  expect(say(minLength(2, 'Mine'), 'de')).toBe('Mine');
});

test('a catalog that lacks a variant gives its message for the code, or English where that would have gaps', () => {
  const issue = { code: 'ambiguous', message: 'English', params: { amount: '5', variant: 'dash' } };
  expect(translate(issue, { ambiguous: 'Unklar: {amount}' })).toBe('Unklar: 5');
  expect(translate(issue, { ambiguous: '{asWhole} oder {asFraction}' })).toBe('English');
});
