import type { Format } from '@fieldwright/formatters';
import { draftAt } from '@fieldwright/formatters/internal';
import { NO_HISTORY, type History } from './history.ts';
import { writeValue, type Reading } from './reading.ts';

/** The draft of one text box: its text, selection and history. It is never changed in place. */
export interface EditorState<T> {
  format: Format<T>;
  /** The text and what it means. */
  reading: Reading<T>;
  /** What an open IME composition would mean if it ended now. The text waits for the end. */
  preview?: Reading<T>;
  focused: boolean;
  history: History<Reading<T>>;
  /** Where the last typed letter ended. Letters that follow each other are undone together. */
  wordEnd?: number;
  /** The last value that was not empty. It shows whether a new format spells values differently. */
  sampleValue: T | null;
}

export const EMPTY_DRAFT = /* @__PURE__ */ draftAt('');

export function initialState<T>(format: Format<T>, value: T | null): EditorState<T> {
  const reading = writeValue(format, value, 'app', { draft: EMPTY_DRAFT, focused: false });
  return { format, reading, focused: false, history: NO_HISTORY, sampleValue: value };
}

/** Makes a reading the present one, in place of any composition. */
export function withReading<T>(state: EditorState<T>, reading: Reading<T>): EditorState<T> {
  return { ...state, reading, preview: undefined, wordEnd: undefined, sampleValue: reading.value ?? state.sampleValue };
}

/** Writes a value in place of the state's text. */
export const rewrite = <T>(state: EditorState<T>, value: T | null, origin: 'committed' | 'app'): Reading<T> =>
  writeValue(state.format, value, origin, { draft: state.reading.draft, focused: state.focused });

/** What the text on screen means, a composition included. */
export const onScreen = <T>({ preview, reading }: EditorState<T>): Reading<T> => preview ?? reading;
