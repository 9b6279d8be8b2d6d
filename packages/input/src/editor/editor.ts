import type { Draft, Format } from '@fieldwright/formatters';
import { sameValue } from '@fieldwright/formatters/internal';
import { inFormat, lastCommitIn, spellsDifferently } from './change-format.ts';
import { commit, transform } from './commit.ts';
import { NO_HISTORY } from './history.ts';
import type { EditorIntent } from './intents.ts';
import type { EditingOptions } from './options.ts';
import { reportOf, rewrite, type EditorState, type Transition } from './state.ts';
import { compose, edit, escape, fill, preview, step, undoOrRedo } from './typing.ts';

/** The editor: a pure function from a text box's state and an intent to its next state. It knows no DOM. */
export function applyIntent<T>(state: EditorState<T>, intent: EditorIntent<T>, options: EditingOptions): Transition<T> {
  const transition = route(state, intent, options);
  const { value } = transition.state.reading;
  if (value === null || value === transition.state.sampleValue) return transition;
  return { ...transition, state: { ...transition.state, sampleValue: value } };
}

function route<T>(state: EditorState<T>, intent: EditorIntent<T>, options: EditingOptions): Transition<T> {
  switch (intent.type) {
    case 'select':
      return { state: { ...select(state, intent), focused: intent.focused } };
    case 'edit':
      return keepSelection(edit(state, intent.change, intent.reason, options), intent.shown);
    case 'preview':
      return preview(state, intent.change, intent.shown.text, options);
    case 'compose':
      return keepSelection(compose(state, intent.change, options), intent.shown);
    case 'fill':
      return fill(state, intent.text, intent.reason, options);
    case 'step':
      return step(state, intent.direction, intent.large, options);
    case 'undo':
    case 'redo':
      return undoOrRedo(state, intent.type, options);
    case 'escape':
      return escape(state, options);
    case 'focus':
    case 'blur':
      return { state: setFocused(state, intent.type === 'focus') };
    case 'commit':
      return commit(state, intent, options);
    case 'transform':
      return transform(state, intent.value);
    case 'setValue':
      return { state: setValue(state, intent.value, intent.rewritesEdit, options) };
    case 'reset':
      return reset(state, intent.value);
    case 'setFormat':
      return { state: setFormat(state, intent.format) };
  }
}

function select<T>(state: EditorState<T>, { start, end }: Pick<Draft, 'start' | 'end'>): EditorState<T> {
  return { ...state, reading: { ...state.reading, draft: { ...state.reading.draft, start, end } } };
}

/** After an edit that covers more than the caret's place, the browser knows best where the caret belongs. */
function keepSelection<T>(transition: Transition<T>, shown?: Draft): Transition<T> {
  const { state } = transition;
  return shown?.text === state.reading.draft.text ? { ...transition, state: select(state, shown) } : transition;
}

/** Swaps between the text at rest and the text for editing. */
function setFocused<T>(state: EditorState<T>, focused: boolean): EditorState<T> {
  const { origin, value } = state.reading;
  const next = { ...state, focused };
  if (!focused && state.notice?.cause === 'key') next.notice = undefined;
  if (origin !== 'typed') next.reading = rewrite(next, value, origin);
  return next;
}

function setValue<T>(
  state: EditorState<T>,
  value: T | null,
  rewritesEdit = false,
  options?: EditingOptions,
): EditorState<T> {
  const reading = rewrite(state, value, 'app');
  const stillEditing = state.edit === 'open' && state.focused;
  return {
    ...state,
    reading,
    value,
    // The app's version of the edit is part of that edit, so Escape goes back further. Under `commit: 'blur'` the app
    // has not seen this edit, and would not hear of the Escape either.
    lastCommit: stillEditing && rewritesEdit && options?.commit !== 'blur' ? state.lastCommit : reading,
    edit: stillEditing ? 'open' : 'none',
    preview: undefined,
    // The app's default for an empty field, or its version of the edit, must not hide why a submit was stopped.
    notice: rewritesEdit && (state.value === null || state.notice?.cause === 'paste') ? state.notice : undefined,
    history: NO_HISTORY,
  };
}

function reset<T>(before: EditorState<T>, value: T | null): Transition<T> {
  const state = setValue({ ...before, edit: 'none' }, value);
  return { state, change: sameValue(state.format, before.value, value) ? undefined : reportOf(state, 'reset') };
}

function setFormat<T>(state: EditorState<T>, format: Format<T>): EditorState<T> {
  const { focused, reading: before } = state;
  const respelled = spellsDifferently(state.format, format, state.sampleValue);
  const reading = inFormat(format, before, { focused, final: state.edit !== 'open', respelled });
  const next = { ...state, format, reading };
  if (respelled) Object.assign(next, { history: NO_HISTORY, lastCommit: lastCommitIn(format, state) });
  // A new bound can give typed text a value, or take it away. The next commit tells the app.
  // So it does of a value that fits again, if the app was given `null` meanwhile.
  const known = before.beforeFormatChange ? state.value : before.value;
  if (!reading.beforeFormatChange && !sameValue(format, reading.value, known)) next.edit = 'open';
  return next;
}
