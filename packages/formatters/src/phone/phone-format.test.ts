import { getCountries, getExampleNumber } from 'libphonenumber-js';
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
