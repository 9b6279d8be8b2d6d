import type { Format, Issue } from '@fieldwright/formatters';
import { draftAt, plainTextOf } from '@fieldwright/formatters/internal';
import { NO_HISTORY, type History } from './history.ts';
import type { Outcome } from './intents.ts';
import type { Notice } from './notices.ts';
import type { ChangeDetails, ChangeReason, InvalidText } from './options.ts';
import { isUnreadable, writeValue, type Reading } from './reading.ts';

/** All that there is to know of one text box. It is never changed in place. */
export interface EditorState<T> {
  format: Format<T>;
  /** The draft and what it means. */
  reading: Reading<T>;
  /** What an open IME composition would mean if it ended now. The draft waits for the end. */
  preview?: Reading<T>;
  /** The reading at the last commit, which Escape goes back to. */
  lastCommit: Reading<T>;
  /** The value that the app was last given, or gave. */
  value: T | null;
  /**
   * `open`: the person has edited since the last commit. `submitted`: a script has submitted the edit, and the text is
   * still the person's draft.
   */
  edit: 'none' | 'open' | 'submitted';
  focused: boolean;
  notice?: Notice;
  history: History<Reading<T>>;
  /** Where the last typed letter ended. Letters that follow each other are undone together. */
  wordEnd?: number;
  /** The last value that was not empty. It shows whether a new format spells values differently. */
  sampleValue: T | null;
}

/** The editor's answer to an intent: its next state, and what the field has to do about it. */
export interface Transition<T> extends Outcome<T | null> {
  state: EditorState<T>;
}

export const EMPTY_DRAFT = /* @__PURE__ */ draftAt('');

export function initialState<T>(format: Format<T>, value: T | null): EditorState<T> {
  const reading = writeValue(format, value, 'app', { draft: EMPTY_DRAFT, focused: false });
  return {
    format,
    reading,
    lastCommit: reading,
    value,
    edit: 'none',
    focused: false,
    history: NO_HISTORY,
    sampleValue: value,
  };
}

/** Writes a value in place of the state's draft. */
export const rewrite = <T>(state: EditorState<T>, value: T | null, origin: 'committed' | 'app'): Reading<T> =>
  writeValue(state.format, value, origin, { draft: state.reading.draft, focused: state.focused });

/** What the text on screen means, a composition included. */
export const onScreen = <T>({ preview, reading }: EditorState<T>): Reading<T> => preview ?? reading;

/** Why a field gives no value. An `urgent` issue shows without waiting for a commit. */
export interface Fault {
  issue: Issue;
  urgent?: boolean;
  /** The issue is about a key just typed. Once that key is gone, the field is as quiet as it was before. */
  flagged?: boolean;
}

export function faultOf<T>(state: EditorState<T>): Fault | undefined {
  const { issue, invalid, origin, flagged } = onScreen(state);
  return issue && { issue, flagged, urgent: flagged || (invalid && origin !== 'typed') };
}

/** What a native form submits. `form.submit()` asks for no commit, so an edit that waits for one counts already. */
export function plainTextToSend<T>(state: EditorState<T>): string {
  const reading = onScreen(state);
  if (isUnreadable(reading) || reading.issue?.code === 'unusable-value') return '';
  return plainTextOf(state.format, state.edit === 'open' ? reading.value : state.value);
}

/** What `onInvalidText` reports. */
export const invalidTextOf = <T>({ reading }: EditorState<T>): InvalidText | null =>
  isUnreadable(reading) ? { text: reading.draft.text, issue: reading.issue! } : null;

/** The state's value with its details, as `onChange` and `onCommit` get them. */
export function reportOf<T>(
  { format, value, reading }: EditorState<T>,
  reason: ChangeReason,
  text = reading.draft.text,
): [T | null, ChangeDetails] {
  return [value, { text, plainText: plainTextOf(format, value), reason }];
}
