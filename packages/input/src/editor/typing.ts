import type { Change, Issue } from '@fieldwright/formatters';
import { issue, plainEdit, sameValue, type RoundedDraft } from '@fieldwright/formatters/internal';
import type { Notice } from '../lifecycle/notices.ts';
import type { ChangeReason } from '../lifecycle/options.ts';
import { applyChange, applyComposition, type Accepted, type InvalidKeys } from './apply-change.ts';
import { inFormat, spellsDifferently } from './change-format.ts';
import { record, travel } from './history.ts';
import type { TextEdit } from './intents.ts';
import { readTyped, writeValue, type Reading } from './reading.ts';
import { EMPTY_DRAFT, rewrite, withReading, type EditorState } from './state.ts';

// The person's edits: keys, pastes, compositions, autofill, steps and undo.

/**
 * A number format takes every separator and sign, even under `'refuse'`, because dropping one would change the number.
 * These are its issues for one that no further key can make right, as in `10-2` and `1.2.3`.
 */
const MISPLACED_SIGN = ['not-a-number', 'misplaced-separator'];
const CONTENT = /[\p{L}\p{N}]/u;

export const noEdit = <T>(draft: EditorState<T>): TextEdit<T> => ({ type: 'edit', draft, reason: 'input' });

export function edit<T>(state: EditorState<T>, change: Change, reason: ChangeReason, mode: InvalidKeys): TextEdit<T> {
  const { draft } = state.reading;
  const next = applyChange(state.format, draft, change, mode);
  if ('refused' in next) return refuse(state, next.refused, change, reason, mode);

  const replacesAll = !!draft.text && change.end - change.start >= draft.text.length;
  const isLetter = change.kind === 'key' && /\p{L}/u.test(change.text);
  const continuesWord = isLetter && change.start === state.wordEnd && change.start === change.end;
  const entered = enter(state, next, reason, mode, { continuesWord, writesContent: CONTENT.test(change.text) });
  if (isLetter && entered.edited) entered.draft.wordEnd = next.draft.end;
  // A person who deletes is mending the text, so a refused key's notice has been seen.
  return replacesAll || (entered.edited && !change.text) ? { ...entered, dismisses: 'all' } : entered;
}

/** Gives the value that an open composition would give, and leaves the draft alone. `text` is on screen meanwhile. */
export function preview<T>(state: EditorState<T>, change: Change, text: string): TextEdit<T> {
  const { format, reading } = state;
  // Android reopens a word as soon as the caret touches it, which is no edit.
  if (!state.preview && text === reading.draft.text) return noEdit(state);
  const composed = applyComposition(format, reading.draft, change, 'allow');
  const preview = readTyped(format, 'refused' in composed ? plainEdit(reading.draft, change) : composed.draft);
  return { ...noEdit({ ...state, preview }), edited: true, dismisses: 'allButKey', text };
}

/** Enters what a composition wrote. */
export function compose<T>(state: EditorState<T>, change: Change, mode: InvalidKeys): TextEdit<T> {
  const { draft } = state.reading;
  const unchanged = plainEdit(draft, change).text === draft.text;
  const next = unchanged ? { draft } : applyComposition(state.format, draft, change, mode);
  if ('refused' in next) return refuse(state, next.refused, { ...change, kind: 'insert' }, 'input', mode);
  return enter(state, next, 'input', mode, { writesContent: !unchanged });
}

/** Replaces the whole text. What cannot be read is kept with its error, because nobody would see a refusal. */
export function fill<T>(state: EditorState<T>, text: string, reason: ChangeReason, mode: InvalidKeys): TextEdit<T> {
  const change = { kind: 'insert', start: 0, end: 0, text, autofill: reason === 'autofill' } as const;
  const next = applyChange(state.format, EMPTY_DRAFT, change, 'allow');
  if ('refused' in next) return refuse(state, next.refused, change, reason, mode);
  const entered = enter(state, text ? next : { draft: EMPTY_DRAFT }, reason, mode, { writesContent: true });
  return { ...entered, dismisses: 'all' };
}

/** Writes a value that the person chose from a list, where its text alone might mean another. */
export function pick<T>(state: EditorState<T>, value: T): TextEdit<T> {
  const { format, reading: before, history, focused } = state;
  const reading = writeValue(format, value, 'committed', { draft: EMPTY_DRAFT, focused });
  const edited = reading.draft.text !== before.draft.text || !sameValue(format, value, before.value);
  const draft = withReading({ ...state, history: edited ? record(history, before) : history }, reading);
  return { type: 'edit', draft, reason: 'pick', edited, dismisses: 'all' };
}

export function step<T>(state: EditorState<T>, direction: 1 | -1, large: boolean): TextEdit<T> {
  const { focused, reading } = state;
  const showsEditText = focused || reading.origin === 'typed';
  const { draft } = showsEditText ? reading : rewrite({ ...state, focused: true }, reading.value, 'app');
  const next = state.format.step?.(draft, direction, large);
  return next ? { ...enter(state, { draft: next }, 'step', 'flag'), handled: true } : noEdit({ ...state });
}

export function undoOrRedo<T>(state: EditorState<T>, direction: 'undo' | 'redo'): TextEdit<T> {
  const [reading, history] = travel(state.history, direction, state.reading) ?? [];
  // With nothing to undo, the browser's own history may have changed the control, which is then written again.
  if (!reading || !history) return noEdit({ ...state });
  return { type: 'edit', draft: bringBack({ ...state, history }, reading), reason: direction, edited: true };
}

/** Brings an earlier reading back. The format may have changed since, and focus may have come or gone. */
export function bringBack<T>(state: EditorState<T>, earlier: Reading<T>): EditorState<T> {
  const { format, focused, sampleValue } = state;
  const { origin, value, draft } = earlier;
  if (earlier.format === format) {
    return withReading(state, origin === 'typed' ? earlier : writeValue(format, value, origin, { draft, focused }));
  }
  const respelled = spellsDifferently(earlier.format, format, sampleValue);
  return withReading(state, inFormat(format, earlier, { focused, final: false, respelled }));
}

const MOST_QUOTED = 20;

function leftOut(whole: string): Issue[] {
  const text = whole.length > MOST_QUOTED ? `${[...whole.slice(0, MOST_QUOTED)].slice(0, -1).join('')}…` : whole;
  return text ? [issue('left-out', '“{text}” was left out', { text })] : [];
}

function refuse<T>(
  state: EditorState<T>,
  refused: Issue,
  { kind, text }: Change,
  reason: ChangeReason,
  mode: InvalidKeys,
): TextEdit<T> {
  // The message of `not-allowed` names the key itself. An app that has keys refused expects them to be left out.
  const isClear = mode !== 'flag' || refused.code === 'not-allowed';
  const notice: Notice = {
    issue: refused,
    more: reason === 'paste' ? [issue('not-pasted', 'Nothing was pasted')] : leftOut(isClear ? '' : text),
    cause: kind === 'insert' ? 'refusal' : 'key',
    stops: mode === 'flag' ? 'next' : undefined,
  };
  return { type: 'edit', draft: withReading(state, state.reading), reason, notice };
}

function enter<T>(
  state: EditorState<T>,
  { draft: accepted, flagged }: Accepted,
  reason: ChangeReason,
  mode: InvalidKeys,
  { continuesWord = false, writesContent = false } = {},
): TextEdit<T> {
  const before = state.reading;
  const { rounded, ...draft } = accepted as RoundedDraft;
  const reading = readTyped(state.format, draft);
  const remark = rounded && issue('rounded', 'Rounded to {value}', { value: draft.text });
  const notice = remark ? ({ issue: remark, cause: 'remark' } as const) : undefined;
  const edit = { type: 'edit', reason, notice, dismisses: draft.text ? 'allButKey' : 'all' } as const;
  // Backspace on a symbol changes nothing, and must not round a value that has more digits than are shown.
  // But a person who types 5 over `¥5` means 5, even if the app had given 4.6.
  const entersOtherValue = writesContent && !sameValue(state.format, reading.value, before.value);
  if (draft.text === before.draft.text && !entersOtherValue) {
    // Once the person has entered the app's value too, it may no longer be shown rounded.
    const origin = writesContent && before.origin === 'app' ? 'committed' : before.origin;
    const dismisses = writesContent ? edit.dismisses : undefined;
    return { ...edit, dismisses, draft: withReading(state, { ...before, draft, origin }) };
  }

  const misplaced = reading.invalid && MISPLACED_SIGN.includes(reading.issue!.code);
  if (flagged || (misplaced && mode === 'flag')) reading.flagged = !!reading.issue;
  else reading.flagged = before.flagged && reading.invalid;
  const history = continuesWord ? state.history : record(state.history, before);
  return { ...edit, draft: withReading({ ...state, history }, reading), edited: true };
}
