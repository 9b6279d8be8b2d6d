import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDecimal } from '../decimal/decimal.ts';
import { outcomeOf, play, screenOf } from '../screen.test-kit.ts';
import { normalize } from '../text/normalize.ts';
import { anyNumber, DIGIT_OPTIONS, LOOK_OPTIONS, makeNumber, textOf } from './any-number.test-kit.ts';

const RUNS = { seed: 20261221, numRuns: 200 };
const exactFormat = anyNumber({ ...DIGIT_OPTIONS, ...LOOK_OPTIONS }, { valueAs: 'decimal' });
const several = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 40, size: 'max' });
const keys = fc
  .tuple(fc.constantFrom('', '', '-'), textOf("0123456789012345..,,' ", 11))
  .map((parts) => parts.join(''));

const digitsIn = (text) => normalize(text).replace(/\D/g, '');
const isValue = (outcome) => /^-?[\d.]+$/.test(outcome);

test('keying in a number gives what pasting it gives, or a refusal', () => {
  const property = fc.property(exactFormat, several(keys), (made, texts) => {
    const format = makeNumber(made);
    for (const text of texts) {
      const [keyed, pasted] = [play(format, '|', text), play(format, '|', { paste: text })];
      if (isValue(pasted.read)) expect(pasted.read, text).toBe(outcomeOf(format, text));
      if (keyed.refusals.length) continue;
      expect(digitsIn(keyed.screen), text).toBe(digitsIn(text));
      if (isValue(keyed.read)) expect(keyed.read, text).toBe(pasted.read);
    }
  });
  fc.assert(property, RUNS);
});

/** A number as a row of digits, and each count of them that could stand before its decimal sign. */
function rowOf(text, value, percent) {
  const digits = digitsIn(text);
  const size = toDecimal(value.replace('-', ''), percent ? 2 : 0);
  const places = Array.from({ length: digits.length + 1 }, (_, place) => place);
  const points = places.filter((place) => toDecimal(`${digits.slice(0, place)}.${digits.slice(place)}`) === size);
  return { digits, points, negative: value[0] === '-' };
}

test('a digit put in or taken out leaves every other digit on its side of the decimal sign', () => {
  const edit = fc.tuple(fc.nat(30), fc.constantFrom('0', '7', 'Backspace', 'Delete', { paste: '45' }));
  const property = fc.property(exactFormat, keys, several(edit), (made, first, edits) => {
    const [format, percent] = [makeNumber(made), made[0] === 'percentFormat'];
    let now = play(format, '|', first.trim());
    for (const [place, action] of edits) {
      const characters = [...now.draft.text];
      const caret = characters.slice(0, place % (characters.length + 1)).join('').length;
      const [before, from] = [now, { ...now.draft, start: caret, end: caret }];
      now = play(format, from, action);
      if (!isValue(before.read) || now.refusals.length) continue;
      const story = `${screenOf(from)} then ${JSON.stringify(action)} is ${now.screen}`;
      const old = rowOf(from.text, before.read, percent);
      const at = digitsIn(from.text.slice(0, caret)).length;
      // Zero has no one place for its decimal sign. Keys that append are the subject of the test above.
      if (old.points.length !== 1 || (at === old.digits.length && /^\d$/.test(action))) continue;

      // A typed space is never dropped to join two runs of digits: either they are groups, or the text has an error.
      if (
        action.paste &&
        /\p{Nd} \P{Nd}*$/u.test(from.text.slice(0, caret)) &&
        at === old.digits.length &&
        !isValue(now.read)
      ) {
        expect(normalize(now.draft.text), story).toContain(` ${action.paste}`);
        continue;
      }

      const [point] = old.points;
      const added = action.paste ?? digitsIn(action);
      const digits = digitsIn(now.draft.text);
      // A full fraction is overtyped, and a paste rounds one that is too long.
      const mayDrop = at >= point || (action.paste && old.digits.endsWith('0'));
      const spliced = old.digits.slice(0, at) + added + old.digits.slice(at);
      // Rounding writes a zero before a bare decimal sign.
      if (added && mayDrop && digits !== spliced && digits.length - +!point < spliced.length) continue;
      const cut = added ? 0 : old.digits.length - digits.length;
      const head = old.digits.slice(0, action === 'Backspace' ? at - cut : at);
      const tail = old.digits.slice(action === 'Delete' ? at + cut : at);
      expect([cut, digits], story).toEqual([Math.min(cut, 1), head + added + tail]);
      const whole = head.length < point ? point + added.length - cut : point;
      const fraction = digits.length - whole;
      // `30.00` with one more zero looks like a thousand, as does `045.000` without its first. The field says so.
      if (/ambiguous/.test(now.read) && whole <= 3 && fraction === 3) continue;
      // In francs and German euros, the dash of `-.04` may stand for a zero, and the field says so.
      const dashMayBeZero = /CHF|EUR/.test(made[1].currency) && old.negative && !whole && fraction === 2;
      if (/ambiguous/.test(now.read) && dashMayBeZero) continue;
      // Without a digit, it was a sign that went.
      if (!added && !cut) expect(at === 0 || at === point || at === digits.length, story).toBe(true);
      else if (/[1-9]/.test(digits) && !/not-integer/.test(now.read)) {
        const moved = head.length < point ? [whole] : [point, at === point && point + added.length];
        expect(isValue(now.read), story).toBe(true);
        const next = rowOf(now.draft.text, now.read, percent);
        expect(moved, story).toContain(next.points[0]);
        expect(next.negative, story).toBe(old.negative);
      }
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 500 });
});

test('a step up and a step down lead back to the value', () => {
  const stepping = anyNumber(
    { ...DIGIT_OPTIONS, ...LOOK_OPTIONS, step: [0.1, '0.25', 7, 1000] },
    { valueAs: 'decimal' },
  );
  const property = fc.property(stepping, keys, (made, text) => {
    const format = makeNumber(made);
    const first = play(format, '|', text);
    const up = play(format, first.draft, 'ArrowUp');
    if (!isValue(first.read)) return;
    expect(Number(up.read)).toBeGreaterThan(Number(first.read));
    expect(play(format, up.draft, 'ArrowDown').read).toBe(first.read);
  });
  fc.assert(property, RUNS);
});
