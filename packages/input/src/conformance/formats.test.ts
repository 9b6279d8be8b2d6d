import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ANY_SAMPLES } from './any-format.test-kit.ts';
import { factories, SAMPLES } from './built-in-formats.test-kit.ts';
import { act, focusedOn, pasted, textsOf, typed } from './field.test-kit.ts';

const KEYS = [...'0123456789012 .,-/:+#()apAxek$٣５é😀\u200e'];

test('every built-in format is here', () => {
  const builtIn = Object.keys(factories).filter((name) => name.endsWith('Format') && name !== 'defineFormat');
  expect(new Set(SAMPLES.map(([name]) => name))).toEqual(new Set(builtIn));
});

const pick = (list, index) => list[index % list.length];
const index = fc.nat(999);

// These are drawn apart from the format and resolved by `fieldOf`, so that the two shrink independently.
const slips = fc.record({
  text: index,
  slips: fc.array(fc.tuple(fc.nat(30), fc.nat(2), fc.option(index, { freq: 2 })), { maxLength: 3 }),
});
const action = fc.oneof(
  { arbitrary: fc.record({ key: index }), weight: 4 },
  fc.record({ paste: slips }),
  { arbitrary: fc.record({ kind: fc.constantFrom('backward', 'forward') }), weight: 2 },
  fc.constant({ kind: 'decimalKey', text: '.' }),
  { arbitrary: fc.nat(40).map((at) => ({ select: [at, at] })), weight: 2 },
  fc.record({ select: fc.tuple(fc.nat(40), fc.nat(40)) }),
  fc.record({ step: fc.constantFrom(1, -1), large: fc.boolean() }),
);
const many = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 1, maxLength, size: 'max' });
const visits = many(fc.tuple(index, many(action, 14)), 6);

function fieldOf([name, options, values]) {
  const format = factories[name](options);
  const texts = values.flatMap((value) => textsOf(format, value));
  const keys = [...KEYS, ...texts.join('')];
  /** A good text with a few characters taken out or put in, which is where a misreading would hide. */
  const nearMiss = ({ text, slips }) =>
    slips
      .reduce(
        (chars, [at, cut, key]) => chars.toSpliced(at, cut, ...(key === null ? [] : [pick(keys, key)])),
        [...pick(texts, text)],
      )
      .join('');
  function resolve(action) {
    if ('key' in action) return { kind: 'key', text: pick(keys, action.key) };
    return action.paste ? { kind: 'insert', text: nearMiss(action.paste) } : action;
  }
  const visit = ([start, actions]) => [pick([null, ...values], start), actions.map(resolve)];
  return { format, options, values, nearMiss, visit };
}

describe.each(ANY_SAMPLES)('%s', (kind, samples) => {
  const forAll = (inputs, check) =>
    fc.assert(
      fc.property(samples, inputs, (sample, drawn) => {
        const field = fieldOf(sample);
        for (const input of drawn) check(field, input);
      }),
      { seed: 1, numRuns: kind === 'number' ? 200 : 60 },
    );

  test('a value survives being written and then read, typed or pasted', () => {
    forAll(fc.constant([0, 1, 2]), ({ format, options, values }, which) => {
      const value = pick(values, which);
      for (const text of textsOf(format, value).filter(Boolean)) {
        expect(format.parse(text), text).toEqual({ status: 'valid', value });
        expect(pasted(format, text).value, text).toBe(value);
        // A till reads keys its own way, the word for zero is not spelled out, and some fields type the minus themselves.
        if (options.entry || text === options.zeroText || options.max === 0) continue;
        expect(typed(format, text), text).toEqual({ value, accepted: true });
      }
      expect([format.format(null), format.parse('')]).toEqual(['', { status: 'empty' }]);
    });
  });

  test('typing never gives another value than pasting does, without a refusal', () => {
    forAll(many(slips, 30), ({ format, options, nearMiss }, drawn) => {
      const text = nearMiss(drawn);
      const { value, accepted } = typed(format, text);
      if (!accepted || value === null || options.entry || options.max === 0) return;
      expect([value, null], text).toContain(pasted(format, text).value);
    });
  });

  test('after each edit the caret is between whole characters, and the value is what the text reads as', () => {
    forAll(visits, ({ format, visit }, drawn) => {
      const [first, edits] = visit(drawn);
      const session = focusedOn(format, first);
      for (const edit of edits) {
        const before = session.reading.draft;
        const accepted = act(session, edit);
        const { text, start, end } = session.reading.draft;
        const story = JSON.stringify([before, edit, session.reading.draft]);
        expect(0 <= start && start <= end && end <= text.length && text.slice(0, start).isWellFormed(), story).toBe(
          true,
        );
        expect(session.value, story).toBe((format.parseDraft ?? format.parse)(text).value ?? null);
        if (!accepted) expect(text, story).toBe(before.text);
      }
      const { text } = session.reading.draft;
      const expected = format.parse(text).value ?? null;
      session.setFocused(false);
      session.commit();
      expect(session.value, text).toBe(expected);
      session.setFocused(true);
      expect(format.parse(session.reading.draft.text).value ?? null, text).toBe(expected);
    });
  });

  test('undo and Escape go back to the first text and value, and redo to the last', () => {
    const policies = fc.record({
      invalidKeys: fc.constantFrom('flag', 'refuse', 'allow'),
      commit: fc.constantFrom('live', 'blur'),
    });
    forAll(many(fc.tuple(policies, index, many(action, 14)), 4), ({ format, visit }, [options, ...drawn]) => {
      const [value, edits] = visit(drawn);
      const session = focusedOn(format, value, options);
      const state = () => [session.reading.draft.text, session.value];
      const first = state();
      for (const edit of edits) act(session, edit);
      const last = state();
      edits.forEach(() => session.travel('undo'));
      expect(state()).toEqual(first);
      edits.forEach(() => session.travel('redo'));
      expect(state()).toEqual(last);
      session.escape();
      expect(state()).toEqual(first);
    });
  });

  test('Backspace empties the field, whatever it holds', () => {
    forAll(visits, ({ format, visit }, drawn) => {
      const [value, edits] = visit(drawn);
      const session = focusedOn(format, value);
      for (const edit of edits.slice(1)) act(session, edit);
      const { text } = session.reading.draft;
      session.select(text.length, text.length);
      for (let left = text.length + 3; left > 0; left--) act(session, { kind: 'backward' });
      expect([session.reading.draft.text, session.value], text).toEqual(['', null]);
    });
  });

  test('junk never throws, and its issue has a finished message', () => {
    const junk = fc.oneof(
      slips,
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...KEYS, ...'E٫٬\t'), maxLength: 20 }),
      fc.constantFrom(
        '\ud800',
        '\0',
        '__proto__',
        'constructor',
        '1e999999999',
        '9'.repeat(999),
        '1 '.repeat(499),
        'x'.repeat(1e5),
      ),
    );
    forAll(many(junk, 12), ({ format, nearMiss }, drawn) => {
      const text = typeof drawn === 'string' ? drawn : nearMiss(drawn);
      const result = format.parse(text);
      const edited = format.edit({ text: '', start: 0, end: 0 }, { kind: 'insert', start: 0, end: 0, text });
      for (const issue of [result.issue, edited.refused].filter(Boolean)) {
        expect(`${issue.code} ${issue.message}`).toMatch(/^[a-z-]+ (?!.*(undefined|NaN|\{\w+\}))./s);
      }
      if (result.status === 'valid') expect(format.parse(textsOf(format, result.value)[1]), text).toEqual(result);
    });
  });
});
