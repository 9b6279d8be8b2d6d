import type { Change, Issue } from '@fieldwright/formatters';
import { plainEdit, sameValue } from '@fieldwright/formatters/internal';
import { applyChange, applyComposition, type Accepted } from './apply-change.ts';
import { inFormat } from './change-format.ts';
import { record, travel } from './history.ts';
import type { ChangeReason, EditingOptions } from './options.ts';
import { isUnreadable, readTyped, writeValue, type Reading } from './reading.ts';
import { EMPTY_DRAFT, reportOf, rewrite, type EditorState, type Transition } from './state.ts';

// The person's edits: keys, pastes, compositions, autofill, steps, undo and Escape.

/**
 * A number format takes every separator and sign, even under `'refuse'`, because dropping one would change the number.
 * These are its issues for one that no further key can make right, as in `10-2` and `1.2.3`.
 */
const MISPLACED_SIGN = ['not-a-number', 'misplaced-separator'];
const CONTENT = /[\p{L}\p{N}]/u;

export function edit<T>(
  state: EditorState<T>,
  change: Change,
  reason: ChangeReason,
  options: EditingOptions,
): Transition<T> {
  const { draft } = state.reading;
  const next = applyChange(state.format, draft, change, options.invalidKeys ?? 'flag');
  if ('refused' in next)
    return refuse(state, next.refused, change.kind === 'insert' ? 'paste' : 'key', reason, options);

  const replacesAll = !!draft.text && change.end - change.start >= draft.text.length;
  const isLetter = change.kind === 'key' && /\p{L}/u.test(change.text);
  const continuesWord = isLetter && change.start === state.wordEnd && change.start === change.end;
  const from = replacesAll ? { ...state, notice: undefined } : state;
  const entered = enter(from, next, reason, options, { continuesWord, writesContent: CONTENT.test(change.text) });
  return isLetter && entered.edited ? { ...entered, state: { ...entered.state, wordEnd: next.draft.end } } : entered;
}

/** Reports the value that an open composition would give, and leaves the draft alone. `text` is on screen meanwhile. */
export function preview<T>(
  state: EditorState<T>,
  change: Change,
  text: string,
  options: EditingOptions,
): Transition<T> {
  const { format, reading } = state;
  // Android reopens a word as soon as the caret touches it, which is no edit.
  if (state.edit === 'none' && text === reading.draft.text) return { state };
  const composed = applyComposition(format, reading.draft, change, 'allow');
  const preview = readTyped(format, 'refused' in composed ? plainEdit(reading.draft, change) : composed.draft);
  const next: EditorState<T> = { ...state, preview, edit: 'open' };
  if (!reportsNow(preview, options)) return { state: next, edited: true };
  next.value = preview.value;
  return { state: next, edited: true, change: reportOf(next, 'input', text) };
}

/** Enters what a composition wrote. */
export function compose<T>(state: EditorState<T>, change: Change, options: EditingOptions): Transition<T> {
  const { draft } = state.reading;
  const unchanged = plainEdit(draft, change).text === draft.text;
  const next = unchanged ? { draft } : applyComposition(state.format, draft, change, options.invalidKeys ?? 'flag');
  // Report it as a refused paste: a key's notice is cleared on blur, and blur can end a composition.
  if ('refused' in next) return refuse(state, next.refused, 'paste', 'input', options);
  return enter(state, next, 'input', options, { writesContent: !unchanged });
}

/** Replaces the whole text. What cannot be read is kept with its error, because nobody would see a refusal. */
export function fill<T>(
  state: EditorState<T>,
  text: string,
  reason: ChangeReason,
  options: EditingOptions,
): Transition<T> {
  const next = applyChange(state.format, EMPTY_DRAFT, { kind: 'insert', start: 0, end: 0, text }, 'allow');
  if ('refused' in next) return refuse(state, next.refused, 'paste', reason, options);
  return enter({ ...state, notice: undefined }, text ? next : { draft: EMPTY_DRAFT }, reason, options, {
    writesContent: true,
  });
}

export function step<T>(
  state: EditorState<T>,
  direction: 1 | -1,
  large: boolean,
  options: EditingOptions,
): Transition<T> {
  const showsEditText = state.focused || state.reading.origin === 'typed';
  const { draft } = showsEditText ? state.reading : rewrite({ ...state, focused: true }, state.value, 'app');
  const next = state.format.step?.(draft, direction, large);
  return next ? { ...enter(state, { draft: next }, 'step', options), handled: true } : { state };
}

export function undoOrRedo<T>(
  state: EditorState<T>,
  direction: 'undo' | 'redo',
  options: EditingOptions,
): Transition<T> {
  const [reading, history] = travel(state.history, direction, state.reading) ?? [];
  return reading && history ? restore({ ...state, history }, reading, direction, options) : { state };
}

/** Goes back to the last commit, if there is an edit to give up. */
export function escape<T>(state: EditorState<T>, options: EditingOptions): Transition<T> {
  if (state.edit !== 'open') return { state };
  const history = record(state.history, state.reading);
  const restored = restore({ ...state, history }, state.lastCommit, 'escape', options);
  const { origin, issue, value } = restored.state.reading;
  // New options can give the committed text a value that the app has not heard of. The next commit tells it.
  if (value !== null && restored.state.value === null) return { ...restored, handled: true };
  const edit = origin === 'typed' && !issue ? 'submitted' : 'none';
  return { ...restored, state: { ...restored.state, edit }, handled: true };
}

function refuse<T>(
  state: EditorState<T>,
  issue: Issue,
  cause: 'key' | 'paste',
  reason: ChangeReason,
  options: EditingOptions,
): Transition<T> {
  const stopsSubmit = cause === 'paste' && (options.invalidKeys ?? 'flag') === 'flag';
  // The reading stays. Taking it again takes back any provisional value that a composition has reported.
  return take({ ...state, notice: { issue, cause, stopsSubmit } }, state.reading, reason, false, options);
}

function enter<T>(
  state: EditorState<T>,
  { draft, flagged }: Accepted,
  reason: ChangeReason,
  options: EditingOptions,
  { continuesWord = false, writesContent = false } = {},
): Transition<T> {
  const before = state.reading;
  const notice = state.notice?.cause === 'key' && draft.text ? state.notice : undefined;
  const reading = readTyped(state.format, draft);
  // Backspace on a symbol changes nothing, and must not round a value that has more digits than are shown.
  // But a person who types 5 over `¥5` means 5, even if the app had given 4.6.
  const entersOtherValue = writesContent && !sameValue(state.format, reading.value, before.value);
  if (draft.text === before.draft.text && !entersOtherValue) {
    // Once the person has entered the app's value too, it may no longer be shown rounded.
    const origin = writesContent && before.origin === 'app' ? 'committed' : before.origin;
    return take({ ...state, notice }, { ...before, draft, origin }, reason, false, options);
  }

  const misplaced = reading.invalid && MISPLACED_SIGN.includes(reading.issue!.code);
  if (flagged || (misplaced && (options.invalidKeys ?? 'flag') === 'flag')) reading.flagged = !!reading.issue;
  else reading.flagged = before.flagged && reading.invalid;
  const history = continuesWord ? state.history : record(state.history, before);
  return take({ ...state, notice, history }, reading, reason, true, options);
}

/** Brings an earlier reading back. The format may have changed since, and focus may have come or gone. */
function restore<T>(
  state: EditorState<T>,
  earlier: Reading<T>,
  reason: ChangeReason,
  options: EditingOptions,
): Transition<T> {
  const { format, focused } = state;
  const { origin, value, draft } = earlier;
  let reading = earlier;
  if (earlier.format !== format) reading = inFormat(format, earlier, { focused, final: false, respelled: false });
  else if (origin !== 'typed') reading = writeValue(format, value, origin, { draft, focused });
  return take({ ...state, notice: undefined }, reading, reason, true, options);
}

/** Makes a reading the present one, and reports its value if the options say so. */
function take<T>(
  state: EditorState<T>,
  reading: Reading<T>,
  reason: ChangeReason,
  edited: boolean,
  options: EditingOptions,
): Transition<T> {
  const next = { ...state, reading, preview: undefined, wordEnd: undefined, edit: edited ? 'open' : state.edit };
  const isNews = edited || (next.edit === 'open' && !sameValue(state.format, reading.value, state.value));
  if (!isNews || !reportsNow(reading, options)) return { state: next, edited };
  next.value = reading.value;
  return { state: next, edited, change: reportOf(next, reason) };
}

/** Whether the app hears of a reading before commit. */
const reportsNow = <T>(reading: Reading<T>, { commit, invalidText }: EditingOptions): boolean =>
  commit !== 'blur' && !(invalidText === 'revert' && isUnreadable(reading));
