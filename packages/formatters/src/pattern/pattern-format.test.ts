import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { patternFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

const of = (pattern) => patternFormat({ pattern });
const us = '+1 (###) ###-####';
const brazil = ['(##) ####-####', '(##) #####-####'];
const computed = (content) => (content.length > 5 ? '#####-####' : '#####');

test.each([
  ['###-###', '１２３ー４５６', '123456'],
  ['###-###', '\u200e١٢٣ ٤٥٦\n', '123456'],
  ['###-###', '12 34 56', '123456'],
  ['###-###', '123.456', '123456'],
  ['###-###', '1234', 'incomplete: incomplete-pattern'],
  ['###-###', '1234567', 'invalid: too-long'],
  ['###-###', '123456x', 'invalid: not-allowed'],
  ['###-###', '123\t456', 'invalid: not-allowed'],
  ['##.##', '1.234', 'invalid: not-allowed'],
  ['###-###-####', '(212) 555-0123', '2125550123'],
  [us, '+1 (212) 555-0123', '2125550123'],
  [us, '+12125550123', '2125550123'],
  [us, '1-212-555-0123', '2125550123'],
  [us, '12125550123', '2125550123'],
  [us, '1234567890', '1234567890'],
  [us, '+1 (212) 555-012', 'incomplete: incomplete-pattern'],
  [us, '1 212 555 012', 'incomplete: incomplete-pattern'],
  [us, '+44 20 7946 09', 'invalid: not-allowed'],
  ['1-###-###', '1-234-56', 'incomplete: incomplete-pattern'],
  ['20##', '25', '25'],
  ['20##', '2020', '20'],
  ['##-01-##', '120134', '1234'],
  ['\\A\\#-##', 'a#12', '12'],
  ['### kg', '120KG', '120'],
  ['### kg', '120 lb', 'invalid: not-allowed'],
  ['AA', 'e\u0301ö', 'éö'],
  [brazil, '11 2345 6789', '1123456789'],
  [brazil, '11 92345 6789', '11923456789'],
  [['###', 'AA-#'], 'ab1', 'ab1'],
  [computed, '12345', '12345'],
  [computed, '12345-6789', '123456789'],
  [(content) => (content[0] === '9' ? '+1 ###' : '+1 ##'), '+1 923', '923'],
])('%s reads %j as %s', (pattern, text, outcome) => expect(outcomeOf(of(pattern), text)).toBe(outcome));

test.each([
  ['###-###', '|', '1234', '123-4|'],
  ['###-###', '|', '123 ', '123-|'],
  ['###-###', '123|-45', '-', '123-|45'],
  ['###-###', '123-|456', 'Backspace', '12|4-56'],
  ['###-###', '123|-456', 'Delete', '123|-56'],
  ['###-###', '1|2', { paste: '34-5' }, '134-5|2'],
  [us, '|', '2', '+1 (2|'],
  [us, '|', '+1 212', '+1 (212|'],
  [us, '|', '1234567890', '+1 (123) 456-7890|'],
  [us, '|', '12125550123', '+1 (212) 555-0123|'],
  [us, '+1 (2|', 'Backspace', '|'],
  [us, '+1 (|12', 'Backspace', '+1 (|12'],
  [us, '+|1 (12', '2', '+1 (2|12'],
  [us, '+1 (|', { paste: '+1 212 555 0123' }, '+1 (212) 555-0123|'],
  [us, '+1 ([212) 555-0123]', { paste: '+1 646 555 0100' }, '+1 (646) 555-0100|'],
  ['### kg', '|', '120', '120| kg'],
  ['### kg', '|', '120 kg', '120 kg|'],
  ['### kg', '120 kg|', 'Backspace', '12|'],
  [brazil, '(11) 9234-5678|', '9', '(11) 92345-6789|'],
  [computed, '12345|', '6', '12345-6|'],
])('in %s, %s, then %j, is %s', (pattern, from, action, screen) => {
  expect(play(of(pattern), from, action)).toMatchObject({ screen, refusals: [] });
});

test.each([
  ['###-###', '123-456|', '7', 'too-long'],
  ['###-###', '1|23-456', '7', 'too-long'],
  ['###-###', '1|', 'x', 'not-allowed'],
  ['###-###', '12|', { paste: '34567' }, 'too-long'],
  [us, '+1 (123) 456-7890|', '1', 'too-long'],
])('in %s, %s refuses %j as %s', (pattern, screen, action, code) => {
  expect(play(of(pattern), screen, action)).toMatchObject({ screen, refusals: [code] });
});

test('content that a deletion shifts into the wrong slots is kept until it is put right', () => {
  const postcode = patternFormat({ pattern: 'A#A #A#', case: 'upper' });
  expect(play(postcode, 'K1|A 0B1', 'Backspace')).toMatchObject({ screen: 'K|A0 B1', read: 'invalid: not-allowed' });
  expect(play(postcode, 'K1A| 0B1', 'Backspace', 'Backspace', '2c')).toMatchObject({
    screen: 'K2C| 0B1',
    refusals: [],
  });
});

test('own tokens work with a change of case, and may take a separator', () => {
  expect(
    play(patternFormat({ pattern: 'HH:HH', tokens: { H: /[\da-f]/g }, case: 'upper' }), '|', 'a1gFf'),
  ).toMatchObject({
    screen: 'A1:FF|',
    refusals: ['not-allowed'],
  });
  expect(outcomeOf(patternFormat({ pattern: 'S##', tokens: { S: (char) => '+-'.includes(char) } }), '-12')).toBe('-12');
});

test('a value is shown whole, whether it has its literals or does not fit', () => {
  expect(['123456', '123 456', '1234567', 'abc'].map(of('###-###').format)).toEqual([
    '123-456',
    '123-456',
    '1234567',
    'abc',
  ]);
});

test('the guide is what remains', () => {
  expect(['', '+', '+1 (21', '+1 (212) 555-0123', 'junk'].map((text) => of(us).guide(text))).toEqual([
    '+1 (___) ___-____',
    '1 (___) ___-____',
    '_) ___-____',
    '',
    '',
  ]);
});

test.each([[undefined], [''], ['--'], ['##\\'], [[]], [/\d/]])('the pattern %j throws', (pattern) => {
  expect(() => of(pattern)).toThrow('"pattern"');
});

describe.each([us, '1-###-###', '20##', '##-01-##', '0# ##', '#1#1#', '##0', brazil, computed].map((each) => [each]))(
  '%s',
  (pattern) => {
    const format = of(pattern);
    const texts = fc.string({ unit: fc.constantFrom(...'00111223+- ('), maxLength: 14 });

    test('keys mean what their paste means, or one is refused', () => {
      fc.assert(
        fc.property(texts, (text) => {
          const typed = play(format, '|', text.trim());
          if (typed.refusals.length) return;
          expect(typed.read).toBe(play(format, '|', { paste: text }).read);
          if (format.parse(text).status === 'valid') expect(typed.read).toBe(outcomeOf(format, text));
        }),
        { seed: 1, numRuns: 500 },
      );
    });

    test('every value is read back from its text', () => {
      fc.assert(
        fc.property(texts, (text) => {
          const result = format.parse(text);
          if (result.status === 'valid') expect(format.parse(format.format(result.value))).toEqual(result);
        }),
        { seed: 1, numRuns: 500 },
      );
    });
  },
);
