import { expect, test } from 'vitest';
import { iban, paymentCard } from '../index.ts';
import { codesOf, messageOf } from '../outcome.test-kit.ts';
import { phone } from '../phone.ts';

test('a card of another brand is told which are taken', () => {
  const rule = paymentCard({ brands: ['visa', 'amex'] });
  expect(codesOf(rule, '3782-822463-10005')).toBe('ok');
  expect(messageOf(rule, '5555555555554444')).toBe('Use one of these cards: Visa, American Express');
});

test.each([
  [paymentCard(), ' - ', false],
  [paymentCard(), '4111x1111x1111x1111', false],
  [paymentCard(), 4111111111111111, false],
  [iban(), 'gb82west12345698765432', true],
  [iban(), 'GB83WEST12345698765432', false],
  [iban({ countries: ['DE'] }), 'GB82WEST12345698765432', false],
  [phone(), '+12125550123', true],
  [phone({ country: 'US' }), '(212) 555-0123', true],
  [phone({ country: 'US' }), '212555', false],
])('case %#', (rule, value, valid) => expect(codesOf(rule, value) === 'ok').toBe(valid));
