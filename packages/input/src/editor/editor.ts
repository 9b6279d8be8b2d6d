import type { Draft, Format, Issue } from '@fieldwright/formatters';
import type { EditingOptions } from '../lifecycle/options.ts';
import { inFormat, spellsDifferently, type Situation } from './change-format.ts';
import { NO_HISTORY } from './history.ts';
import type { TextEdit, TextIntent } from './intents.ts';
import { readTyped } from './reading.ts';
import { initialState, rewrite, withReading, type EditorState } from './state.ts';
import { compose, edit, fill, noEdit, preview, step, undoOrRedo } from './typing.ts';

/** The text editor: a pure function from a text box's state and the person's act to its next state. */
export function editText<T>(
  state: EditorState<T>,
  intent: TextIntent,
  { invalidKeys = 'flag' }: EditingOptions,
): TextEdit<T> {
  switch (intent.type) {
    case 'select':
      return noEdit({ ...select(state, intent), focused: intent.focused });
    case 'edit':
      return asTyped(edit(state, intent.change, intent.reason, invalidKeys), intent.shown);
    case 'preview':
      return asTyped(preview(state, intent.change, intent.shown.text));
    case 'compose':
      return asTyped(compose(state, intent.change, invalidKeys), intent.shown);
    case 'fill':
      return fill(state, intent.text, intent.reason, invalidKeys);
    case 'step':
      return step(state, intent.direction, intent.large);
    case 'undo':
    case 'redo':
      return undoOrRedo(state, intent.type);
    case 'focus':
    case 'blur':
      return noEdit(setFocused(state, intent.type === 'focus'));
  }
}

function select<T>(state: EditorState<T>, { start, end }: Pick<Draft, 'start' | 'end'>): EditorState<T> {
  return { ...state, reading: { ...state.reading, draft: { ...state.reading.draft, start, end } } };
}

/** Marks an edit as `typed`. After one that covers more than the caret's place, the browser knows best where the caret belongs. */
function asTyped<T>(edit: TextEdit<T>, shown?: Draft): TextEdit<T> {
  const draft = shown?.text === edit.draft.reading.draft.text ? select(edit.draft, shown) : edit.draft;
  return { ...edit, draft, typed: edit.edited };
}

/** Swaps between the text at rest and the text for editing. */
export function setFocused<T>(state: EditorState<T>, focused: boolean): EditorState<T> {
  const { origin, value } = state.reading;
  const next = { ...state, focused };
  if (origin !== 'typed') next.reading = rewrite(next, value, origin);
  return next;
}

/** The text in another format. */
export function setFormat<T>(
  state: EditorState<T>,
  format: Format<T>,
  situation: Pick<Situation, 'final' | 'keepsAppValue'>,
): EditorState<T> {
  const { focused, history, preview, wordEnd } = state;
  const respelled = spellsDifferently(state.format, format, state.sampleValue);
  return {
    ...withReading(state, inFormat(format, state.reading, { ...situation, focused, respelled })),
    format,
    wordEnd,
    preview: preview && readTyped(format, preview.draft),
    history: respelled ? NO_HISTORY : history,
  };
}

/** Why a value that one format showed cannot be shown in another, if it would be rounded or mean another amount. */
export function misfitOf<T>(
  value: T,
  before: Format<T>,
  format: Format<T>,
): { text: string; issue: Issue } | undefined {
  const { draft, issue, beforeFormatChange } = setFormat(initialState(before, value), format, { final: true }).reading;
  return beforeFormatChange && { text: draft.text, issue: issue! };
}
