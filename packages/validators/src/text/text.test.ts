import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  alphanumeric,
  digits,
  email,
  length,
  letters,
  maxLength,
  minLength,
  password,
  pattern,
  required,
  url,
  validator,
} from '../index.ts';
import { codesOf, messageOf } from '../outcome.test-kit.ts';

test.each([
  'a@b.c',
  '用户@例子.广告',
  'अजय@डाटा.भारत',
  'a@xn--bcher-kva.example',
  `${'a'.repeat(64)}@${'b'.repeat(63)}.org`,
  `a.${'b'.repeat(62)}@c.org`,
])('email takes %s', (text) => expect(codesOf(email(), text)).toBe('ok'));

test.each([
  ' a@b.org',
  'a@b.org\n',
  'a@b.org.',
  '.a@b.org',
  'a@-b.org',
  'a@b-.org',
  'a@b_c.org',
  'a@1.2.3.4',
  'a\u200b@b.org',
  'a\u00a0b@c.org',
  'Ada <a@b.org>',
  `${'a'.repeat(65)}@b.org`,
  `a@${'b'.repeat(64)}.org`,
  `a@b.${'c'.repeat(64)}`,
])('email refuses %j', (text) => expect(codesOf(email(), text)).toBe('email'));

test.each([
  'HTTP://EXAMPLE.COM',
  'http://localhost:3000',
  'https://bücher.example/ü',
  'http://[::1]/',
  'https://a.example./?b',
])('url takes %s', (text) => expect(codesOf(url(), text)).toBe('ok'));

test.each([
  'example.com',
  '//example.com',
  'https:example.com',
  'https:/example.com',
  'https:///example.com',
  'https://',
  'https://.',
  'https://a..b',
  'https://example,com',
  'https://exa\tmple.com',
  ' https://example.com',
  'https://a.example\\@b.example',
  'https://a.example:99999',
  'ftp://example.com',
  'data:text/html,x',
])('url refuses %j', (text) => expect(codesOf(url(), text)).toBe('url'));

test('schemes take the place of http and https, and need no host unless they are of the web', () => {
  const rule = url({ schemes: ['mailto', 'FTP:', 'file'] });
  const texts = ['mailto:a@b.org', 'ftp://b.org', 'file:///a', 'mailto:', 'ftp:b', 'https://b.org'];
  expect(texts.map((text) => codesOf(rule, text))).toEqual(['ok', 'ok', 'ok', 'url', 'url', 'url']);
  expect(messageOf(rule, 'x')).toBe('Enter a full address that starts with mailto:');
});

test('length agrees with the segmenter however long the text is', () => {
  const unit = fc.constantFrom(
    'a',
    'é',
    '\u0301',
    '👩',
    '\u200d',
    '🏽',
    '🇩',
    '🇪',
    '\r',
    '\n',
    '각',
    'ᄀ',
    '\u0301'.repeat(300),
  );
  const segmenter = new Intl.Segmenter('en');
  const agrees = (text) => codesOf(length([...segmenter.segment(text)].length), text) === 'ok';
  fc.assert(fc.property(fc.string({ unit, maxLength: 600, size: 'max' }), agrees), { seed: 3 });
});

test('length counts a million characters that are not Latin', () => {
  expect(codesOf(length(1e6), '文'.repeat(1e6))).toBe('ok');
});

test('lengths of lists count items', () => {
  expect([minLength(3), maxLength(1), length(1), length(2)].map((rule) => codesOf(rule, ['a', 'b']))).toEqual([
    'too-few',
    'too-many',
    'wrong-count',
    'ok',
  ]);
});

test.each([
  [letters(), 'हिन्दी', 'ok'],
  [letters(), 'می\u200cخواهم', 'ok'],
  [letters(), '\u0301', 'not-letters'],
  [letters(), 'a b', 'not-letters'],
  [letters({ allow: " '-" }), "O'Neil-Smith Jr", 'ok'],
  [alphanumeric(), 'Ж٣', 'ok'],
  [digits(), '٣३３', 'ok'],
  [digits(), '²', 'not-digits'],
  [digits(), 12, 'not-text'],
])('characters, case %#', (rule, text, code) => expect(codesOf(rule, text)).toBe(code));

test('a global pattern gives the same answer twice, and a string must match whole', () => {
  const rule = pattern(/a/g);
  expect([codesOf(rule, 'a'), codesOf(rule, 'a'), codesOf(pattern('a|b'), 'ab')]).toEqual(['ok', 'ok', 'pattern']);
});

test('password reports each requirement that is not met', () => {
  const rule = password({
    minLength: 6,
    lowercase: true,
    uppercase: true,
    digits: 2,
    symbol: true,
    requirements: { 'has-space': { message: 'Use no spaces', test: /^\S*$/ } },
  });
  expect(codesOf(rule, 'a 1')).toBe('too-short, needs-uppercase, needs-digit, needs-symbol, has-space');
  expect(codesOf(rule, 'Жж1٣€x')).toBe('ok');
});

test.each([
  ['https://exa\u00admple.com', /invisible/],
  ['https://exam\u200bple.com/', /invisible/],
  ['https://example\ufe0f.com', /invisible/],
  ['\u200ehttps://example.com', /invisible/],
  ['https://exa%C2%ADmple.com', /name of the site/],
  ['https://5551234', /name of the site/],
  ['https://0x7f.1', /name of the site/],
  ['https://192.168.1', /name of the site/],
  ['https://user@010.0.0.1:8080/', /name of the site/],
])('url refuses %j, which the parser would rewrite', (text, message) => {
  expect(validator(url()).validate(text).issues).toMatchObject([
    { code: 'url', message: expect.stringMatching(message) },
  ]);
});

test.each(['http://user:a%40b@192.0.2.1:8080/a%20b', 'https://[2001:DB8:0::1]', 'https://example.com/👩\u200d💻'])(
  'url takes %j, whose host stands as written',
  (text) => expect(codesOf(url(), text)).toBe('ok'),
);

test('required refuses what shows nothing, and an empty set or map', () => {
  const missing = ['\u200b', ' \u2060\u00ad\ufe0f', '\u3164', '\u2800', '\0', new Set(), new Map()];
  expect(missing.map((value) => codesOf(required(), value))).toEqual(missing.map(() => 'required'));
  const filled = ['\u200ba', '❤\ufe0f', new Set([0]), new Map([[0, 0]]), {}, 0];
  expect(filled.map((value) => codesOf(required(), value))).toEqual(filled.map(() => 'ok'));
});

test('the length rules count a set or a map as they do a list', () => {
  const rules = [minLength(3), maxLength(1), length(3), length(2)];
  for (const two of [[1, 2], new Set([1, 2]), new Map(Object.entries({ a: 1, b: 2 }))]) {
    expect(rules.map((rule) => codesOf(rule, two))).toEqual(['too-few', 'too-many', 'wrong-count', 'ok']);
  }
  expect([[], new Set(), new Map()].map((none) => codesOf(minLength(1), none))).toEqual(['ok', 'ok', 'ok']);
});
