import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play } from '../screen.test-kit.ts';
import { normalize } from '../text/normalize.ts';
import { anyNumber, DIGIT_OPTIONS, flagging, LOOK_OPTIONS, makeNumber, textOf } from './any-number.test-kit.ts';

const RUNS = { seed: 20261223, numRuns: 120 };
const formats = anyNumber(
  { ...DIGIT_OPTIONS, ...LOOK_OPTIONS, maximumIntegerDigits: [4], currencySymbol: ['Rs', 'S/', '₹'] },
  { valueAs: 'decimal' },
);
const several = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 30, size: 'max' });

const MARKS = [...".,.,.,'  --+()/:=ekmx%$€₹¢″°٫٬–３万😀\t\u200e", ',-', '/-', 'Rs', 'kr.', 'Fr', 'US', 'lbs', '000'];
/** A number stands for some of the field's own text. */
const parts = fc.array(
  fc.oneof(
    { arbitrary: textOf('0123459', 3), weight: 4 },
    { arbitrary: fc.constantFrom(...MARKS), weight: 3 },
    fc.nat(9),
  ),
  { minLength: 1, maxLength: 6 },
);

function textFor([, { currency = '', unit = '' }], format, drawn) {
  const written = ['1', '-200'].flatMap((value) => format.format(value).split(/\p{Nd}(?:.*\p{Nd})?/u));
  const own = [...written, currency, unit];
  return drawn.map((part) => (typeof part === 'string' ? part : own[part % own.length])).join('');
}

const valueOf = (format, text) => format.parse(text).value ?? null;

/** Checks some inputs on each of many formats. */
const forAll = (input, check) =>
  fc.assert(
    fc.property(formats, several(input), (made, inputs) => {
      const format = flagging(makeNumber(made));
      for (const drawn of inputs) check(format, drawn, made);
    }),
    RUNS,
  );

test('keying in a text, or pasting it, gives the value that parse gives it, or none', () => {
  forAll(parts, (format, drawn, made) => {
    const text = textFor(made, format, drawn);
    const expected = valueOf(format, text);
    expect(valueOf(format, play(format, '|', { paste: text }).draft.text), `pasted ${text}`).toBe(expected);

    const { draft, refusals } = play(format, '|', text);
    // A digit past the last fraction place is the one key that stays out.
    expect(refusals.filter((code) => code !== 'too-many-decimals')).toEqual([]);
    if (!refusals.length) expect(valueOf(format, draft.text), `typed ${text}, shown ${draft.text}`).toBe(expected);
  });
});

test('a slip that Backspace takes back changes nothing', () => {
  const slip = fc.tuple(textOf("0123459..,,' ", 9), fc.nat(9), fc.constantFrom(...'?*😀'));
  forAll(slip, (format, [keys, place, key]) => {
    const clean = play(format, '|', keys);
    const slipped = play(format, '|', keys.slice(0, place), key, 'Backspace', keys.slice(place));
    if (!clean.refusals.length) expect(slipped.read, `${keys} at ${place}`).toBe(clean.read);
  });
});

test('an edit of text that holds junk adds or removes that one character', () => {
  const edit = fc.tuple(textOf('0123459.,/x', 6), fc.nat(30), fc.constantFrom('7', '/', 'Backspace', 'Delete'));
  const entered = (text) => normalize(text).replace(/[^\d?/x]/g, '');
  forAll(edit, (format, [keys, place, action]) => {
    const { text } = play(format, '|', `1??${keys}`).draft;
    const characters = [...text];
    const caret = characters.slice(0, place % (characters.length + 1)).join('').length;
    const next = play(format, { text, start: caret, end: caret }, action);
    const [before, after] = [entered(text.slice(0, caret)), entered(text.slice(caret))];
    const expected = {
      Backspace: [before.slice(0, -1) + after, before + after],
      Delete: [before + after.slice(1), before + after],
    }[action] ?? [before + action + after];
    // A prefix such as `S/` is the field's own.
    if (entered(format.format('1')).replace(/\d/g, '')) return;
    expect(expected, `${text} at ${caret}, ${action}`).toContain(entered(next.draft.text));
    expect(next.read).toMatch(/^invalid/);
  });
});

test('cutting a part of a number and pasting it back gives the number, or a refusal', () => {
  const cut = fc.tuple(fc.integer(), fc.nat(4), fc.nat(30), fc.nat(30));
  forAll(cut, (format, [units, places, ...ends], [, options]) => {
    const value = valueOf(format, `${units}e-${places}`);
    if (value === null) return;
    const text = format.editText(value);
    const characters = [...text];
    const [start, end] = ends
      .map((at) => characters.slice(0, at % (characters.length + 1)).join('').length)
      .sort((a, b) => a - b);
    const part = text.slice(start, end);
    // `5 k`, cut from `5 kg`, is an abbreviation in its own right.
    if (!/\p{Nd}/u.test(part) || (options.abbreviations && /[kmb]$/i.test(part))) return;
    const { read, refusals, screen } = play(format, { text, start, end }, 'Backspace', { paste: part });
    // Digits with separators are always taken back. Half of a symbol may not be.
    const isAmongDigits = /\p{Nd}/u.test(text.slice(0, start)) && /\p{Nd}/u.test(text.slice(end));
    if (isAmongDigits || /^\p{Nd}(.*\p{Nd})?$/u.test(part)) expect(refusals, `${part} from ${text}`).toEqual([]);
    if (!refusals.length) expect(read, `${part} from ${text} is ${screen}`).toBe(value);
  });
});
