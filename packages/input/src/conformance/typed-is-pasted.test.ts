import { oneTimeCodeFormat } from '@fieldwright/formatters/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANY_SAMPLES } from './any-format.test-kit.ts';
import { factories } from './built-in-formats.test-kit.ts';
import { pasted, textsOf, typed } from './field.test-kit.ts';

const DIGITS = [...'01234567890120', '00', '12', '25', '30', '500', '2025', '٣', '５'];
const SIGNS = [...'  ..,,--//:+#()\'"%*=_~’−–٫٬，\u00a0\u200e'];
const LETTERS = [...'aapmhxekfOTé万年月時半', 'am', 'pm', 'PST', 'ext', 'Tel', 'IBAN', 'Mar', 'th', 'Rs', 'kr', 'kg'];
const SYMBOLS = [...'$€¥₹¢°½²😀'];

const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...DIGITS), weight: 6 },
  { arbitrary: fc.constantFrom(...SIGNS), weight: 4 },
  { arbitrary: fc.constantFrom(...LETTERS), weight: 2 },
  fc.constantFrom(...SYMBOLS),
);

/** Pieces put into an empty text, or into a good one with or without its separators, in place of a few characters. */
const recipe = fc.record({
  base: fc.constantFrom('empty', 'empty', 'good', 'good', 'bare'),
  which: fc.nat(9),
  slips: fc.array(fc.tuple(fc.nat(40), fc.constantFrom(0, 0, 1, 2), fc.array(piece, { maxLength: 4 })), {
    minLength: 1,
    maxLength: 3,
  }),
});

function textFrom({ base, which, slips }, goodTexts) {
  const good = goodTexts[which % goodTexts.length];
  const start = { empty: '', good, bare: good.replace(/[^\p{L}\p{N}+]/gu, '') }[base];
  return slips
    .reduce((chars, [at, cut, pieces]) => chars.toSpliced(at % (chars.length + 1), cut, ...pieces), [...start])
    .join('');
}

const CODES = fc.constantFrom(
  ['oneTimeCodeFormat', {}, ['123456']],
  ['oneTimeCodeFormat', { length: 4, characters: 'alphanumeric', case: 'upper' }, ['A1F0']],
);

/** The kinds that still refuse some keys: past the last fraction place, an app's limit, or the last slot. */
const MAY_REFUSE = ['number', 'text', 'code'];

test.each([...ANY_SAMPLES, ['code', CODES]])('%s: keys give what parse gives', (kind, samples) => {
  // `centsFirst` reads keys its own way, and a field for negative values alone types the minus itself.
  const readsKeysAsText = ([, options]) => options.entry !== 'centsFirst' && options.max !== 0;
  fc.assert(
    fc.property(
      samples.filter(readsKeysAsText),
      fc.array(recipe, { minLength: 1, maxLength: 25, size: 'max' }),
      ([name, options, values], recipes) => {
        const format = { ...factories, oneTimeCodeFormat }[name](options);
        const goodTexts = values.flatMap((value) => textsOf(format, value));
        for (const text of recipes.map((each) => textFrom(each, goodTexts))) {
          const story = JSON.stringify([name, options, text]);
          const expected = format.parse(text).value ?? null;
          expect([expected, null], `pasted: ${story}`).toContain(pasted(format, text).value);

          const { value, accepted } = typed(format, text);
          if (accepted) expect(value, story).toBe(expected);
          else expect(MAY_REFUSE, story).toContain(kind);
        }
      },
    ),
    { seed: 1, numRuns: kind === 'number' ? 120 : 30 },
  );
});
