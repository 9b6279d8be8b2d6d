import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as main from '../index.ts';
import { phoneFormat } from '../phone.ts';
import { playFlagged } from '../screen.test-kit.ts';

const action = fc.oneof(
  { arbitrary: fc.constantFrom(...'0123459ax# -/.,:+('), weight: 4 },
  { arbitrary: fc.constantFrom('Backspace', 'Delete'), weight: 2 },
  fc.record({ paste: fc.constantFrom('12', '7 8', 'x1') }),
  { arbitrary: fc.record({ caret: fc.nat(30) }), weight: 2 },
);
const actions = fc.array(action, { maxLength: 25, size: 'max' });

const contentOf = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** Calls `check` with the draft before each edit, the edit, and what came of it. */
function forEachEdit(format, start, check) {
  fc.assert(
    fc.property(fc.constantFrom('', start), actions, (text, all) => {
      let draft = { text, start: text.length, end: text.length };
      for (const each of all) {
        if (each.caret !== undefined) {
          const caret = each.caret % (draft.text.length + 1);
          draft = { ...draft, start: caret, end: caret };
        } else {
          const played = playFlagged(format, draft, each);
          check(draft, each, played, JSON.stringify([draft, each, played.draft]));
          draft = played.draft;
        }
      }
    }),
    { seed: 1, numRuns: 150 },
  );
}

test.each([
  ['card', main.cardNumberFormat(), '5555 5555 5555 4444'],
  ['security code', main.cardCvcFormat(), '123'],
  ['IBAN', main.ibanFormat(), 'NL91 ABNA 0417 1643 00'],
  ['colour', main.hexColorFormat(), '#ffaa88'],
  ['phone', phoneFormat({ country: 'US' }), '(212) 555-0123'],
  ['pattern', main.patternFormat({ pattern: '(##) A#-##' }), '(12) b3-45'],
])('%s: with or without junk, an edit changes no letter or digit but its own', (_, format, start) => {
  forEachEdit(format, start, (draft, edit, played, story) => {
    const [before, after] = [draft.text.slice(0, draft.start), draft.text.slice(draft.start)].map(contentOf);
    const { text, start } = played.draft;
    const sides = [text.slice(0, start), text.slice(start)].map(contentOf).join('|');
    if (edit === 'Backspace') expect([`${before}|${after}`, `${before.slice(0, -1)}|${after}`], story).toContain(sides);
    else if (edit === 'Delete') expect([`${before}|${after}`, `${before}|${after.slice(1)}`], story).toContain(sides);
    else if (edit.paste && played.refusals.length) expect(played.draft, story).toBe(draft);
    else expect(sides, story).toBe(`${before}${contentOf(edit.paste ?? edit)}|${after}`);
  });
});

test.each([
  ['date', main.dateFormat(), '01/31/2025'],
  ['time', main.timeFormat({ hour12: false }), '21:30'],
  ['expiry', main.cardExpiryFormat(), '03/40'],
])('%s: no key is kept out, and junk stays until it is deleted', (_, format, start) => {
  const junkIn = (text) => text.replace(/[^x#+]/g, '');
  forEachEdit(format, start, (draft, edit, played, story) => {
    const lost = junkIn(draft.text).length - junkIn(played.draft.text).length;
    if (edit === 'Backspace' || edit === 'Delete') expect([0, 1], story).toContain(lost);
    else if (!edit.paste) expect([played.refusals, lost + junkIn(edit).length], story).toEqual([[], 0]);
  });
});
