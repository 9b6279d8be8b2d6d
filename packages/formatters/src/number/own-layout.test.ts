import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNumber, DIGIT_OPTIONS, LOOK_OPTIONS, makeNumber, textOf } from './any-number.test-kit.ts';
import { readOwnLayout } from './own-layout.ts';
import { settingsOf } from './settings.ts';

/** The reading rules ignore an invisible mark, and the shortcut turns down a text that has one. */
const MARK = '\u200b';

test('the shortcut reads what the field writes, and leaves other text to the rules', () => {
  const dollars = settingsOf('currency', { locale: 'en-US', currency: 'USD' });
  const usual = ['$0', '$12', '$1,234', '$1,234.', '$1,234.5', '$1,234,567.89'];
  const others = ['', '$', '12', '$1234', '$1,23', '$1.234', '$.5', '-$5', '$5 ', '$5k', '$1.2.3', `$5${MARK}`];
  expect([...usual, ...others].filter((text) => readOwnLayout(text, dollars))).toEqual(usual);

  const euros = settingsOf('currency', { locale: 'de-DE', currency: 'EUR' });
  expect(readOwnLayout('1.234,5\u00a0€', euros)).toEqual({ whole: '1234', fraction: '5', from: 0, to: 7 });
  expect(readOwnLayout(`1.234,5\u00a0€${MARK}`, euros)).toBeUndefined();
});

test('the shortcut reads and edits a text as the rules do', () => {
  const options = { ...DIGIT_OPTIONS, ...LOOK_OPTIONS, groupSize: [1, 2, 3, 4], entry: ['centsFirst'], max: [5000] };
  const texts = fc.array(textOf('012345678901234.,', 10), { minLength: 8, maxLength: 8 });
  const property = fc.property(anyNumber(options), texts, fc.nat(), (made, typed, place) => {
    const format = makeNumber(made);
    const resultsFor = (draft, at) => [
      format.parse(draft.text),
      format.edit(draft, { kind: 'key', start: at, end: at, text: '7' }),
      format.edit(draft, { kind: 'backward', start: Math.max(at - 1, 0), end: at, text: '' }),
    ];
    for (const keys of typed) {
      let draft = { text: '', start: 0, end: 0 };
      for (const text of keys) {
        const next = format.edit(draft, { kind: 'key', start: draft.start, end: draft.end, text });
        draft = 'refused' in next ? draft : next;
        const at = place % (draft.text.length + 1);
        expect(resultsFor(draft, at), draft.text).toEqual(resultsFor({ ...draft, text: draft.text + MARK }, at));
      }
    }
  });
  fc.assert(property, { seed: 20261225, numRuns: 200 });
});
