import { sameValue } from '@fieldwright/formatters/internal';
import { lastCommitIn } from './change-format.ts';
import { record } from './history.ts';
import type { CommitIntent } from './intents.ts';
import { clamped, cleared, reverted, type Notice } from './notices.ts';
import type { EditingOptions } from './options.ts';
import { isUnreadable, readAgain, type Reading } from './reading.ts';
import { onScreen, reportOf, rewrite, type EditorState, type Transition } from './state.ts';

/** What the text means for good. A format may only now clamp it, or complete it. */
export function finalReading<T>(state: EditorState<T>): Reading<T> {
  const reading = onScreen(state);
  // Text that is left over from another format is never read in this one.
  const isCurrent = reading.format === state.format && !reading.beforeFormatChange;
  return reading.origin === 'typed' && isCurrent ? readAgain(state.format, reading, true) : reading;
}

export function commit<T>(
  state: EditorState<T>,
  intent: CommitIntent<T | null>,
  options: EditingOptions,
): Transition<T> {
  let done: Transition<T> = { state };
  if (intent.cause === 'script' && state.focused) done = submitDraft(state, intent.transformed);
  else if (state.edit !== 'none') done = finishEdit(state, intent.transformed, options);

  const { notice } = done.state;
  if (intent.cause === 'leave' || !notice?.stopsSubmit) return done;
  return { ...done, state: { ...done.state, notice: { ...notice, stopsSubmit: false } }, stopsSubmit: true };
}

/** Commits again, with the value that the rules gave once their checks had answered. */
export function transform<T>(state: EditorState<T>, value: T | null): Transition<T> {
  if (sameValue(state.format, value, state.value)) return { state };
  const reading = state.edit === 'submitted' ? state.reading : rewrite(state, value, 'committed');
  const next = { ...state, reading, lastCommit: reading, value };
  return { state: next, change: reportOf(next, 'commit'), commit: reportOf(next, 'commit') };
}

/** Writes the text the format's way, or deals with it as `invalidText` says. */
function finishEdit<T>(
  state: EditorState<T>,
  transformed: T | null | undefined,
  options: EditingOptions,
): Transition<T> {
  const before = state.reading;
  let reading = finalReading(state);
  let correction: Notice | undefined;
  let kept: Reading<T> | undefined;
  if (!isUnreadable(reading)) {
    if (before.origin === 'typed' && before.invalid) correction = clamped(state.format.format(reading.value));
    reading = rewrite(
      state,
      transformed === undefined ? reading.value : transformed,
      before.origin === 'app' ? 'app' : 'committed',
    );
  } else if (options.invalidText === 'revert') {
    reading = lastCommitIn(state.format, state);
    const { value, origin } = reading;
    // An earlier value that this format cannot show comes back as its text, with its error. The app holds that value.
    kept = reading.beforeFormatChange;
    if (!kept) reading = rewrite(state, value, origin === 'app' ? origin : 'committed');
    if (!kept || reading.draft.text !== before.draft.text) correction = reverted(before.draft.text);
  } else if (options.invalidText === 'clear') {
    reading = rewrite(state, null, 'committed');
    correction = cleared(before.draft.text);
  }

  const { value } = kept ?? reading;
  const next: EditorState<T> = { ...state, reading, lastCommit: reading, value, edit: 'none' };
  if (correction) Object.assign(next, { notice: correction, history: record(state.history, before) });
  return { ...handOver(state, next), stopsSubmit: !!correction };
}

/** Hands the value over and leaves the text alone: the person may be in the middle of `12.5`, or of two words. */
function submitDraft<T>(state: EditorState<T>, transformed: T | null | undefined): Transition<T> {
  const final = finalReading(state);
  // Text that needs a correction is not sent. Its issue stops the submit.
  if (state.edit !== 'open' || isUnreadable(final) || onScreen(state).invalid) return { state };
  const value = transformed === undefined ? final.value : transformed;
  const shown = state.preview ? { preview: final } : { reading: final };
  return handOver(state, { ...state, ...shown, lastCommit: final, value, edit: 'submitted' });
}

function handOver<T>(before: EditorState<T>, state: EditorState<T>): Transition<T> {
  const report = reportOf(state, 'commit');
  if (!sameValue(state.format, state.value, before.value)) return { state, change: report, commit: report };
  return { state, commit: before.edit === 'open' ? report : undefined };
}
