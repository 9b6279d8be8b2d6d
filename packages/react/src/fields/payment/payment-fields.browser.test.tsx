import { focusedField } from '@fieldwright/harness/focused-field';
import { autofill, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { CardCvcField, CardExpiryField, CardNumberField, IbanField } from '@fieldwright/react';
import { PhoneField } from '@fieldwright/react/phone';
import { expect, test, vi } from 'vitest';

test('a card number is incomplete, not wrong, while a longer length remains', async () => {
  const onInvalidText = vi.fn();
  const { input, held, said } = focusedField(CardNumberField, { onInvalidText });
  await type('4013250000000000');
  expect([await held(), await said(), onInvalidText.mock.lastCall![0].issue.code]).toEqual([
    null,
    '',
    'incomplete-card',
  ]);
  await type('006');
  expect([screenOf(input), await held()]).toEqual(['4013 2500 0000 0000 006|', '4013250000000000006']);
});

test('the brand is shown and reported as soon as it is known, once for each change', async () => {
  const onBrandChange = vi.fn();
  const { container, held } = focusedField(CardNumberField, { onBrandChange, start: '4111111111111111' });
  await press('ControlOrMeta+a');
  await type('3782');
  await held();
  expect(onBrandChange.mock.calls).toEqual([['visa'], [null], ['amex']]);
  expect(container.querySelector('.fw-card-brand')).toHaveTextContent('Amex');
});

test('an expired card is an error at commit', async () => {
  const { held, said } = focusedField(CardExpiryField);
  await type('1/21');
  await press('Tab');
  expect([await held(), await said()]).toEqual([null, expect.stringContaining('expired')]);
});

test('an autofilled expiry is read in any of the usual forms', async () => {
  const { input, held } = focusedField(CardExpiryField, { min: '2025-01' });
  input.blur();
  for (const text of ['03/2030', '2030-03', '0330']) {
    autofill(input, text);
    expect([await held(), input.value]).toEqual(['2030-03', '03/30']);
  }
});

test.each([
  [undefined, '1234', null],
  ['refuse', '123', '123'],
])('under invalidKeys=%s, a fourth digit of a Visa code leaves %s', async (invalidKeys, text, value) => {
  const { input, held, said } = focusedField(CardCvcField, { brand: 'visa', invalidKeys });
  await type('1234');
  expect([input.value, await held(), await said()]).toEqual([text, value, 'The security code has 3 digits']);
});

test('card fields carry their autocomplete tokens', () => {
  const fields = [CardNumberField, CardExpiryField, CardCvcField];
  expect(fields.map((field) => focusedField(field).input.getAttribute('autocomplete'))).toEqual([
    'cc-number',
    'cc-exp',
    'cc-csc',
  ]);
});

test('a paste with junk among the characters of an IBAN is refused whole', async () => {
  const { input, held, said } = focusedField(IbanField);
  await paste('DE89 3704 00$44 0532 0130 00');
  expect([input.value, await said()]).toEqual(['', '“$” cannot be used hereNothing was pasted']);
  await paste('IBAN: de89 3704 0044 0532 0130 00');
  expect([await held(), await said()]).toEqual(['DE89370400440532013000', '']);
});

test.each([
  ['card', CardNumberField, '4111111111111111'],
  ['IBAN', IbanField, 'DE89370400440532013000'],
  ['phone', PhoneField, '+33639980000'],
])('on a right-to-left page the groups of a %s run left to right', (_, field, start) => {
  expect(getComputedStyle(focusedField(field, { start }, 'rtl').input).direction).toBe('ltr');
});
