import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNumber, DIGIT_OPTIONS, makeNumber, textOf } from './any-number.test-kit.ts';

// The rules of reading, written a second time and sharing no code with the first. `Intl` does the rounding.

const MALFORMED = { refused: /./ };
const AMBIGUOUS = { refused: /^ambiguous$/ };

/** Digits and separators as a plain decimal, or why not. `optional`: the rules allow a refusal too. */
function readBody(body, field, beforeExponent) {
  const marks = body.match(/[.,]/g) ?? [];
  let decimal = marks.at(-1);
  if (marks.length > 1 && new Set(marks).size === 1) decimal = undefined;

  const [, mark, tail] = (!beforeExponent && /^[1-9]\d{0,2}([.,])(\d+)$/.exec(body)) || [];
  if (tail?.length === 3) {
    if (mark === field.group) decimal = undefined;
    else if (mark !== field.decimal || field.places < 3) return AMBIGUOUS;
  } else if (mark === field.group && tail?.length > Math.max(3, field.places)) return AMBIGUOUS;

  // After spaces or apostrophes, the locale's group sign before three digits groups too.
  if (!beforeExponent && decimal === field.group && /^\d+([' ]\d+)+[.,]\d{3}$/.test(body)) decimal = undefined;

  const [whole, fraction = '', ...more] = decimal ? body.split(decimal) : [body];
  const groups = whole.replace(/\D/g, '_');
  const wellFormed = /^(\d*|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})$/.test(groups);
  if (more.length || !wellFormed || /\D/.test(fraction) || !(whole + fraction)) return MALFORMED;
  return {
    plain: `${groups.replaceAll('_', '') || 0}.${fraction || 0}`,
    hasFraction: !!fraction,
    optional: new Set(whole.match(/\D/g)).size > 1,
  };
}

function fieldOf(name, { locale, numberingSystem, currency, unit, minimumFractionDigits = 0, maximumFractionDigits }) {
  const style = { numberFormat: 'decimal' }[name] ?? name.replace('Format', '');
  const intl = new Intl.NumberFormat(locale, { style, currency, unit, numberingSystem, minimumFractionDigits: 1 });
  const sign = (type) => intl.formatToParts(1234567.5).find((part) => part.type === type)?.value;
  const own = currency ? ({ JPY: 0, KWD: 3 }[currency] ?? 2) : Infinity;
  return {
    // The Arabic comma is a comma.
    decimal: sign('decimal').replace('،', ','),
    group: sign('group').replace('،', ','),
    places: maximumFractionDigits ?? Math.max(own, minimumFractionDigits),
    ownText: currency ?? (style === 'percent' ? '%' : ''),
  };
}

const write = (decimal, options) =>
  new Intl.NumberFormat('en', { useGrouping: false, signDisplay: 'negative', ...options }).format(decimal);
const exactly = (decimal) => write(decimal, { maximumSignificantDigits: 21 });

const SIGNS = { '#': '', '+#': '', '-#': '-', '−#': '-', '–#': '-', '#-': '-', '(#)': '-' };
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0xff10, 0x1d7ce];

const separator = fc.constantFrom(...".,.,.,' ");
const anyBody = fc
  .oneof(
    textOf("0011234559..,,' ", 10),
    fc
      .tuple(textOf('01259', 4), fc.array(fc.tuple(separator, textOf('00359', 4)), { maxLength: 3 }))
      .map((parts) => parts.flat(2).join('')),
  )
  .filter((body) => body === body.trim());

const anyWriting = fc.record({
  body: anyBody,
  exponent: fc.oneof({ arbitrary: fc.constant(''), weight: 5 }, fc.constantFrom('e2', 'E+03', 'e-2')),
  sign: fc.constantFrom(...Object.keys(SIGNS)),
  zero: fc.constantFrom(...ZEROS),
  own: fc.constantFrom('#', '#', '@ #', '# @', '#@'),
  padding: fc.constantFrom('#', '#', ' #\t\r\n', '\u200e#\u00a0'),
});

test('parse follows the rules of reading', () => {
  const formats = anyNumber(DIGIT_OPTIONS, { valueAs: 'decimal' });
  const property = fc.property(
    formats,
    fc.array(anyWriting, { minLength: 1, maxLength: 60, size: 'max' }),
    ([name, options], writings) => {
      const [format, field] = [makeNumber([name, options]), fieldOf(name, options)];
      for (const { body, exponent, sign, zero, own, padding } of writings) {
        const digits = (body + exponent).replace(/\d/g, (digit) => String.fromCodePoint(zero + +digit));
        const wrappers = [own.replace('@', field.ownText).trim(), sign, padding];
        const text = wrappers.reduce((inner, outer) => outer.replace('#', inner), digits);
        // A dash straight after the decimal sign is no minus: it says "no cents".
        const noCents = /[.,]-/.test(text);
        // Two apostrophes after the number are a way to write inches.
        const withoutInches = (part) => (options.unit === 'inch' && !exponent ? part.replace(/ *''$/, '') : part);
        const number = withoutInches(body);

        let reading = readBody(noCents ? body.replace(/ +(.)$/, '$1') : number, field, !!exponent);
        // Where its sign cannot be the decimal sign, it closes the number before it, which has two decimals at most.
        if (noCents && reading.refused)
          reading = readBody(withoutInches(body.slice(0, -1).trim()), { ...field, places: 2 }, false);
        // After whole yen, a dash may be a minus or a closing mark.
        const dashMayClose = options.currency === 'JPY' && sign === '#-' && !noCents && !reading.hasFraction;
        // In Swiss and German prices, a dash before the cents may stand for no whole units.
        const hasZeroDash = options.currency === 'CHF' || (options.currency === 'EUR' && /^de\b/.test(options.locale));
        const dashMayBeZero = hasZeroDash && /^[-−–]#$/.test(sign) && /^[.,](?!00)\d\d$/.test(body + exponent);
        // Digits that may be refused on their own can be the reason given, in place of the dash.
        const dashRefusal = reading.optional ? MALFORMED : AMBIGUOUS;
        const { plain, optional, refused } =
          (dashMayClose || dashMayBeZero) && !reading.refused ? dashRefusal : reading;
        const { value, issue } = format.parse(text);
        if (refused) expect(issue?.code, text).toMatch(refused);
        else if (!optional || !issue) {
          const exact = exactly((noCents ? '' : SIGNS[sign]) + plain + exponent);
          const rounded = write(exact, {
            maximumFractionDigits: Math.min(field.places, 20),
            roundingMode: options.roundingMode,
          });
          const expected = !field.places && exact.includes('.') ? 'not-integer' : rounded;
          expect(issue?.code ?? exactly(value + (name === 'percentFormat' ? 'e2' : '')), text).toBe(expected);
        }
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
