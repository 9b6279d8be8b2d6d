import { draftAt, sameValue } from '@fieldwright/formatters/internal';
import type { SavedDraft } from '../form/saved-draft.ts';
import { cleared } from '../lifecycle/notices.ts';
import { inFormat, scaleOf } from './change-format.ts';
import type { TextEdit } from './intents.ts';
import { isUnreadable } from './reading.ts';
import { onScreen, withReading, type EditorState } from './state.ts';
import { completeText } from './text-kind.ts';
import { fill, noEdit } from './typing.ts';

/** What the person entered in a text box, as data. `held` is the value that the app has. */
export function saveText<T>(state: EditorState<T>, held: T | null, isOpen: boolean): SavedDraft | undefined {
  const shown = onScreen(state);
  // Text that is left over from another format stands for the value that the app still holds.
  const earlier = shown.beforeFormatChange;
  const reading = earlier && held !== null && sameValue(earlier.format, earlier.value, held) ? earlier : shown;
  const { text } = shown.draft;
  if (isUnreadable(reading)) return { status: 'unreadable', text };
  if (reading.origin === 'app' ? !earlier : !text && !isOpen) return undefined;
  const scale = reading.scale ?? (typeof reading.value === 'number' ? scaleOf(reading.format) : undefined);
  // Text that an autosave has sent is left out if a rule changed its value: putting it back would cause the next save.
  const goesOn = !earlier && reading.origin === 'typed' && (isOpen || sameValue(state.format, reading.value, held));
  return { status: goesOn ? 'editing' : 'committed', text, scale };
}

/** Takes the value that a box shows as the person's own, as it was when they entered it. */
export function adoptValue<T>(state: EditorState<T>, { status, text, scale }: SavedDraft): EditorState<T> {
  const { format, reading, focused } = state;
  if (status === 'unreadable' || reading.origin === 'typed' || reading.value === null) return state;
  // If the format cannot show the value, this text stays on screen with an error.
  const amount = typeof reading.value === 'number' ? String(reading.value / (scale ?? 1)) : reading.draft.text;
  const draft = draftAt(text ?? amount);
  const entered = { ...reading, draft, origin: 'committed', scale } as const;
  return withReading(state, inFormat(format, entered, { focused, final: true, respelled: false }));
}

/** Puts saved text back. `isSameLocale`: the box reads it as the one that saved it did. */
export function refillText<T>(state: EditorState<T>, text: string, isSameLocale: boolean): TextEdit<T> {
  const filled = fill(state, text, 'autofill', 'flag');
  if (isSameLocale || isUnreadable(completeText(filled.draft, false).draft.reading)) return filled;
  // `1,500` is too much in English and a valid 1.5 in German, so the person is asked to enter it again.
  return { ...noEdit(state), notice: text ? cleared(text) : undefined };
}
