import type { Format } from '@fieldwright/formatters';
import { plainTextOf, sameValue } from '@fieldwright/formatters/internal';
import type { Completion, DraftKind, Meaning, WriteCause } from '../lifecycle/draft-kind.ts';
import { clamped } from '../lifecycle/notices.ts';
import { valueToSend, type EditState } from '../lifecycle/state.ts';
import { NO_HISTORY, record } from './history.ts';
import { isUnreadable, readAgain } from './reading.ts';
import { onScreen, rewrite, withReading, type EditorState } from './state.ts';
import { bringBack } from './typing.ts';

// A text as a draft of the lifecycle.

export function readText<T>(state: EditorState<T>): Meaning<T | null> {
  const reading = onScreen(state);
  const { value, issue, invalid, origin, flagged, beforeFormatChange } = reading;
  return {
    value,
    text: state.reading.draft.text,
    fault: issue && { issue, flagged, urgent: flagged || (invalid && origin !== 'typed') },
    unreadable: isUnreadable(reading) ? issue : undefined,
    leftOver: !!beforeFormatChange,
    composing: !!state.preview,
  };
}

export function writeText<T>(state: EditorState<T>, value: T | null, cause: WriteCause): EditorState<T> {
  const { reading } = state;
  // An app's value that the person left alone stays the app's through a commit.
  if (cause === 'commit')
    return withReading(state, rewrite(state, value, reading.origin === 'app' ? 'app' : 'committed'));
  if (cause === 'correction') return undoable(withReading(state, rewrite(state, value, 'committed')), state);
  return withReading({ ...state, history: NO_HISTORY }, rewrite(state, value, 'app'));
}

/** What the text means for good. A format may only now clamp it, or complete it. */
export function completeText<T>(state: EditorState<T>, goesOn: boolean): Completion<EditorState<T>> {
  const typed = onScreen(state);
  // Text that is left over from another format is never read in this one.
  if (typed.origin !== 'typed' || typed.beforeFormatChange) return { draft: state };
  const final = readAgain(state.format, typed, true);
  if (goesOn) {
    const needsCorrection = isUnreadable(final) || typed.invalid;
    return { draft: needsCorrection ? state : { ...state, [state.preview ? 'preview' : 'reading']: final } };
  }
  const draft = withReading(state, final);
  if (!typed.invalid || isUnreadable(final)) return { draft };
  return { draft: undoable(draft, state), notice: clamped(state.format.format(final.value)) };
}

export const restoreText = <T>(state: EditorState<T>, earlier: EditorState<T>): EditorState<T> =>
  undoable(bringBack(state, earlier.reading), state);

/** Lets undo bring back the text from `before`. */
const undoable = <T>(state: EditorState<T>, before: EditorState<T>): EditorState<T> => ({
  ...state,
  history: record(before.history, before.reading),
});

/** `formatNow` gives the format, which may change. */
export const textKind = <T>(formatNow: () => Format<T>): DraftKind<T | null, EditorState<T>> => ({
  isTyped: true,
  emptyValue: null,
  read: readText,
  write: writeText,
  complete: completeText,
  restore: restoreText,
  hasFocus: ({ focused }) => focused,
  isSame: (a, b) => sameValue(formatNow(), a, b),
  plainText: (value) => plainTextOf(formatNow(), value),
});

/** What a native form submits. `form.submit()` asks for no commit, so an edit that waits for one counts already. */
export function plainTextToSend<T>(state: EditState<T | null, EditorState<T>>): string {
  const { draft, meaning } = state;
  if (meaning.unreadable || onScreen(draft).issue?.code === 'unusable-value') return '';
  return plainTextOf(draft.format, state.edit === 'submitted' ? valueToSend(state) : onScreen(draft).value);
}
