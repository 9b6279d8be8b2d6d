import { getCountries, getExampleNumber } from 'libphonenumber-js';
import metadata from 'libphonenumber-js/max/metadata';
import examples from 'libphonenumber-js/mobile/examples';
import { expect, test } from 'vitest';
import { phoneFormat } from '../phone.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

const us = phoneFormat({ country: 'US' });

test.each([
  ['tel:+1-212-555-0123', '+12125550123'],
  ['Tel. 212.555.0123', '+12125550123'],
  ['\u202a＋１ ２１２ ５５５ ０１２３\u202c', '+12125550123'],
  ['(+33) 6 39 98 00 00', '+33639980000'],
  ['011 33 6 39 98 00 00', '+33639980000'],
  ['+', 'incomplete: incomplete-phone'],
  ['+3', 'incomplete: incomplete-phone'],
  ['555 0123', 'incomplete: incomplete-phone'],
  ['+999 123', 'invalid: phone-country'],
  ['(099) 555-0123', 'invalid: no-such-phone'],
])('%j is %s', (text, outcome) => expect(outcomeOf(us, text)).toBe(outcome));

test.each([
  ['212 555 0123 x45', 'phone-extension'],
  ['212 555 0123, ext. 45', 'phone-extension'],
  ['tel:+12125550123;ext=45', 'phone-extension'],
  ['212 555 0123 poste 45', 'phone-extension'],
  ['212 555 0123 доб. 45', 'phone-extension'],
  ['212 555 0123（内線45）', 'phone-extension'],
  ['212 555 0123 ext.', 'phone-extension'],
  ['1-800-FLOWERS', 'phone-letters'],
  ['212 555 0123, 212 555 0124', 'phone-several'],
  ['212 555 0123 or 212 555 0124', 'phone-several'],
  ['+1 212 555 0123 +1 212 555 0124', 'phone-several'],
  ['212 555 0123 / 212 555 0124', 'phone-too-long'],
  ['212 555 01234', 'phone-too-long'],
  ['212+5550123', 'phone-plus'],
  ['212 555\n0123', 'not-allowed'],
])('%j is refused as %s, whether read or pasted', (text, code) => {
  expect(outcomeOf(us, text)).toBe(`invalid: ${code}`);
  expect(play(us, '|', { paste: text })).toMatchObject({ screen: '|', refusals: [code] });
});

test.each([
  ['|', '2125550123', '(212) 555-0123|'],
  ['|', '212', '(212|)'],
  ['|', '+33639980000', '+33 6 39 98 00 00|'],
  ['(212) |555', 'Backspace', '(21|5) 55'],
  ['+1|', { paste: '+33 6 39 98 00 00' }, '+33 6 39 98 00 00|'],
  ['+1|', { paste: '+33 6' }, '+33 6|'],
  ['+1|', { paste: '212 555 0123' }, '+1 212 555 0123|'],
  ['|(639) 980-000', { paste: '+33' }, '+33| 6 39 98 00 00'],
])('%s, then %j, is %s', (from, action, to) => expect(play(us, from, action).screen).toBe(to));

test('a number is shown nationally only where that reads back as the same number', () => {
  expect(['+12125550123', '+33639980000', '+1'].map(us.format)).toEqual(['(212) 555-0123', '+33 6 39 98 00 00', '+1']);
});

test('without a country, none is guessed', () => {
  expect(outcomeOf(phoneFormat(), '212 555 0123')).toBe('invalid: phone-country');
  expect(phoneFormat().format('+12125550123')).toBe('+1 212 555 0123');
});

test('an unknown country throws', () => expect(() => phoneFormat({ country: 'UK' })).toThrow('"country"'));

test("every country's example is typed and read back, at home and abroad", () => {
  for (const country of getCountries()) {
    const { number } = getExampleNumber(country, examples);
    for (const format of [phoneFormat({ country }), us]) {
      const shown = format.format(number);
      expect([country, outcomeOf(format, shown)]).toEqual([country, number]);
      for (const keys of [shown, number]) expect(play(format, '|', keys)).toMatchObject({ read: number, refusals: [] });
    }
  }
});

test.each([
  ['US', '0044 20 7946 0321', '+442079460321'],
  ['JP', '0044 20 7946 0321', '+442079460321'],
  ['AU', '0044 20 7946 0321', '+442079460321'],
  ['AU', '0011 44 20 7946 0321', '+442079460321'],
  ['BR', '0021 44 20 7946 0321', '+442079460321'],
  [undefined, '001 212 555 0123', '+12125550123'],
  ['US', '0044 20', 'incomplete: incomplete-phone'],
  ['US', '00999 1234 5678', 'invalid: phone-country'],
  ['DE', '491713920042', 'invalid: phone-country'],
  ['DE', '+49 49171 3920042', 'invalid: phone-country'],
  ['ID', '+62 62 812345678', 'invalid: phone-country'],
  ['DE', '+49 4921 123456', '+494921123456'],
  ['DE', '49 30 901820', '+4930901820'],
  ['AT', '43 664 1234567', '+436641234567'],
  ['DE', '0491 713920', '+49491713920'],
  ['DE', '171 3920042', '+491713920042'],
  ['GB', '44 20 7946 0321', '+442079460321'],
  ['US', '1 212 555 0123', '+12125550123'],
  ['DE', '0049 33203 / 123456', '+4933203123456'],
  ['CU', '5340 9965', '+5353409965'],
  ['IT', '393 123 4567', '+393931234567'],
  ['IN', '91123 45678', '+919112345678'],
  ['BR', '55 99123 4567', '+5555991234567'],
])('in %s, %s is %s, read or typed', (country, text, outcome) => {
  const format = phoneFormat({ country });
  expect(outcomeOf(format, text)).toBe(outcome);
  expect(play(format, '|', text)).toMatchObject({ read: outcome, refusals: [] });
});

test('the message shows both readings of a number that starts with its country code', () => {
  expect(phoneFormat({ country: 'DE' }).parse('491713920042').issue.message).toBe(
    'This can be +49 171 3920042 or +49 491 713920042. Start with + and the country code',
  );
});

test("no country's example becomes another number for want of its plus, or with 00 in its place", () => {
  const misread = getCountries().flatMap((country) => {
    const { number } = getExampleNumber(country, examples);
    const { parse } = phoneFormat({ country });
    const texts = [number.slice(1), number.replace('+', '00')];
    return texts.filter((text) => (parse(text).value ?? number) !== number).map((text) => `${country} ${text}`);
  });
  expect(misread).toEqual([]);
});

test('the full metadata finds a missing digit that the small set lets through', () => {
  const formats = [phoneFormat({ country: 'DE' }), phoneFormat({ country: 'DE', metadata })];
  expect(formats.map((format) => outcomeOf(format, '0171 392004'))).toEqual([
    '+49171392004',
    'incomplete: no-such-phone',
  ]);
  expect(play(formats[1], '|', '01713920042')).toMatchObject({ screen: '0171 3920042|', read: '+491713920042' });
  expect(() => phoneFormat({ metadata: 'max' })).toThrow('"metadata"');
});

test('two short numbers with a slash between them are not joined into one', () => {
  expect(outcomeOf(phoneFormat({ country: 'DE' }), '030 231251 / 231252')).toBe('invalid: phone-several');
});

test.each([
  ['DE', '12025550123', 'invalid: phone-country'],
  ['DE', '33639980000', 'invalid: phone-country'],
  ['DE', '01512 3456789', '+4915123456789'],
  ['DE', '171 3920042', '+491713920042'],
  ['CA', '12025550123', '+12025550123'],
  ['CN', '13123456789', '+8613123456789'],
  ['ID', '81234567890', '+6281234567890'],
  ['TR', '5321234567', '+905321234567'],
])('in %s, %s may or may not be a foreign number without its plus', (country, text, outcome) => {
  expect(outcomeOf(phoneFormat({ country }), text)).toBe(outcome);
});
