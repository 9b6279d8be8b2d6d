import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Session } from '../session/session.ts';
import { factories, SAMPLES } from './built-in-formats.test-kit.ts';

const RUNS = { seed: 1, numRuns: 250 };
const KEYS = [...'0123456789012 .,-/:+#()apAx٣５é😀\u200e'];

test('every built-in format is here', () => {
  const builtIn = Object.keys(factories).filter((name) => name.endsWith('Format') && name !== 'defineFormat');
  expect(new Set(SAMPLES.map(([name]) => name))).toEqual(new Set(builtIn));
});

/** Makes an edit at the selection, as the DOM layer would report it. Tells whether it went in. */
function act(session, action) {
  const { text, start, end } = session.reading.draft;
  const notice = session.notice;
  if (action.step) session.step(action.step);
  else if (action.select) {
    const offsets = [0, ...[...text].map((_, index, all) => all.slice(0, index + 1).join('').length)];
    session.select(...action.select.map((at) => offsets[at % offsets.length]).sort((a, b) => a - b));
  } else if (action.text) session.edit({ ...action, start, end });
  else if (start < end) session.edit({ kind: 'remove', start, end, text: '' });
  else if (action.kind === 'backward' && start > 0) {
    session.edit({ kind: 'backward', start: start - [...text.slice(0, start)].at(-1).length, end, text: '' });
  } else if (action.kind === 'forward' && end < text.length) {
    session.edit({ kind: 'forward', start, end: end + [...text.slice(end)][0].length, text: '' });
  }
  return !session.notice || session.notice === notice;
}

describe.each(SAMPLES)('%s %j', (name, options, values) => {
  const format = factories[name](options);
  const texts = values.flatMap((value) => [format.format(value), format.editText?.(value) ?? format.format(value)]);

  function focusedOn(value) {
    const session = new Session(format, value, {});
    session.setFocused(true);
    session.select(session.reading.draft.text.length, session.reading.draft.text.length);
    return session;
  }

  /** What an empty field holds after some edits and a commit. */
  function entered(actions) {
    const session = focusedOn(null);
    const accepted = actions.map((action) => act(session, action)).every(Boolean);
    session.commit();
    return { value: session.value, accepted };
  }
  const typed = (text) => entered([...text].map((key) => ({ kind: 'key', text: key })));
  const pasted = (text) => entered([{ kind: 'insert', text }]);

  const key = fc.constantFrom(...KEYS, ...texts.join(''));
  /** A good text with a few characters taken out or put in, which is where a misreading would hide. */
  const nearMiss = fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(30), fc.nat(2), fc.array(key, { maxLength: 1 })), { maxLength: 3 }),
    )
    .map(([text, slips]) =>
      slips.reduce((chars, [at, cut, put]) => chars.toSpliced(at, cut, ...put), [...text]).join(''),
    )
    .filter(Boolean);
  const actions = fc.array(
    fc.oneof(
      fc.record({ kind: fc.constant('key'), text: key }),
      fc.record({ kind: fc.constant('insert'), text: nearMiss }),
      fc.record({ kind: fc.constantFrom('backward', 'forward') }),
      fc.nat(40).map((at) => ({ select: [at, at] })),
      fc.record({ select: fc.tuple(fc.nat(40), fc.nat(40)) }),
      fc.record({ step: fc.constantFrom(1, -1) }),
    ),
    { maxLength: 14, size: 'max' },
  );
  const start = fc.constantFrom(null, ...values);

  test('a value survives being written and read', () => {
    expect(texts.map((text) => format.parse(text))).toEqual(
      values.flatMap((value) => Array(2).fill({ status: 'valid', value })),
    );
    expect([format.format(null), format.parse('')]).toEqual(['', { status: 'empty' }]);
  });

  test('the text of a value can be typed and pasted', () => {
    const expected = values.flatMap((value) => [value, value]);
    expect(texts.map((text) => typed(text).value)).toEqual(expected);
    expect(texts.map((text) => pasted(text).value)).toEqual(expected);
  });

  // Keys can correct each other, as a second minus does, so a text that is refused as a paste may still be typed.
  test('typing never gives another value than pasting does, without a refusal', () => {
    const property = fc.property(nearMiss, (text) => {
      const { value, accepted } = typed(text);
      if (accepted && value !== null) expect([value, null]).toContain(pasted(text).value);
    });
    fc.assert(property, { ...RUNS, numRuns: 1000 });
  });

  test('the caret stays in the text, between whole characters', () => {
    const property = fc.property(start, actions, (value, edits) => {
      const session = focusedOn(value);
      for (const edit of edits) {
        act(session, edit);
        const { text, start, end } = session.reading.draft;
        const sound = 0 <= start && start <= end && end <= text.length && text.slice(0, start).isWellFormed();
        expect(sound, `${text} ${start} ${end}`).toBe(true);
      }
    });
    fc.assert(property, RUNS);
  });

  test('undo goes back to the first text and value, and redo to the last', () => {
    const property = fc.property(start, actions, (value, edits) => {
      const session = focusedOn(value);
      const state = () => [session.reading.draft.text, session.value];
      const first = state();
      for (const edit of edits) act(session, edit);
      const last = state();
      edits.forEach(() => session.travel('undo'));
      expect(state()).toEqual(first);
      edits.forEach(() => session.travel('redo'));
      expect(state()).toEqual(last);
    });
    fc.assert(property, RUNS);
  });

  test('Backspace empties the field', () => {
    for (const value of values) {
      const session = focusedOn(value);
      for (let left = session.reading.draft.text.length; left > 0; left--) act(session, { kind: 'backward' });
      expect([session.reading.draft.text, session.value]).toEqual(['', null]);
    }
  });

  test('junk never throws, and its issue has a finished message', () => {
    const junk = fc.oneof(
      nearMiss,
      fc.string({ unit: 'binary' }),
      fc.constantFrom('\ud800', '\0', '__proto__', 'constructor', '9'.repeat(999), '1 '.repeat(499), 'x'.repeat(1e5)),
    );
    const property = fc.property(junk, (text) => {
      const result = format.parse(text);
      const edited = format.edit({ text: '', start: 0, end: 0 }, { kind: 'insert', start: 0, end: 0, text });
      for (const issue of [result.issue, edited.refused].filter(Boolean)) {
        expect(`${issue.code} ${issue.message}`).toMatch(/^[a-z-]+ (?!.*(undefined|NaN|\{\w+\}))./s);
      }
      if (result.status === 'valid') expect(format.parse(format.format(result.value))).toEqual(result);
    });
    fc.assert(property, RUNS);
  });
});
