import { expect, test } from 'vitest';
import { ibanFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

const format = ibanFormat();

test.each([
  ['NO93 8601 1117 947', 'NO9386011117947'],
  ['IBAN：ｇｂ82-west-1234-5698-7654-32', 'GB82WEST12345698765432'],
  ['DE89 3704 0044\n0532 0130 00', 'DE89370400440532013000'],
  ['LC55 HEMM 0001 0001 0012 0012 0002 3015', 'LC55HEMM000100010012001200023015'],
  ['D', 'incomplete: iban-start'],
  ['8937', 'invalid: iban-start'],
  ['US12 3456', 'invalid: iban-country'],
  ['MA64 0115 1900 0001 2050 0053 4921', 'invalid: iban-country'],
  ['DE26 821O 0207 4263 8438 81', 'invalid: iban-structure'],
  ['NL91 AB1', 'invalid: iban-structure'],
  ['FR14 2004 1010 0505 0001 3M02 606', 'FR1420041010050500013M02606'],
  ['DE89 3704', 'incomplete: iban-length'],
  ['DE89 3704 0044 0532 0130 000', 'invalid: iban-length'],
  ['DE89 3704 0044 0532 0130 01', 'invalid: checksum'],
  ['GB82 WEß 1234 5698 7654 32', 'invalid: not-allowed'],
])('%j is %s', (text, outcome) => expect(outcomeOf(format, text)).toBe(outcome));

test('check digits that pass mod 97 but are never issued are wrong', () => {
  expect(outcomeOf(format, 'DE02 1203 0000 0000 2020 51')).toBe('DE02120300000000202051');
  expect(outcomeOf(format, 'DE99 1203 0000 0000 2020 51')).toBe('invalid: checksum');
});

test('keys are raised and grouped, and a typed label does no harm', () => {
  expect(play(format, '|', 'de8937').screen).toBe('DE89 37|');
  expect(play(format, '|', 'iban de89370400440532013000').read).toBe('DE89370400440532013000');
});

test.each([
  ['DE89 3704 #0044 0532 0130 00', 'not-allowed'],
  ['DE89 3704 0044 0532 0130 00 BIC COBADEFF', 'iban-length'],
])('the paste %j is refused whole', (paste, code) => {
  expect(play(format, '|', { paste })).toMatchObject({ screen: '|', refusals: [code] });
});

test.each([
  ['DE26 821O 0207', 'Character 8 must be a digit, not the letter O'],
  ['GB82 WE5T 1234', 'Character 7 must be a letter, not the digit 5'],
  ['MA64 0115', 'Check the country: MA is not in the IBAN registry'],
])('the message for %s names the cause', (text, message) => expect(format.parse(text).issue.message).toBe(message));
