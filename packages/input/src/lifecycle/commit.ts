import type { DraftKind } from './draft-kind.ts';
import type { CommitIntent } from './intents.ts';
import { cleared, reverted, type Notice } from './notices.ts';
import { reportOf, withDraft, type Context, type EditState, type Transition } from './state.ts';

/** Whether a commit would have anything to do. */
export const hasEdit = <T, Draft>({ edit, meaning }: EditState<T, Draft>): boolean =>
  edit !== 'none' || !!meaning.hasEntry;

/** The value that a commit would give now, before rules transform it. `undefined` if there would be none. */
export function valueToCommit<T, Draft>(state: EditState<T, Draft>, kind: DraftKind<T, Draft>): T | undefined {
  if (!hasEdit(state)) return undefined;
  const { value, unreadable, hasEntry } = kind.read(kind.complete(state.draft, false).draft);
  return unreadable || hasEntry ? undefined : value;
}

export function commit<T, Draft>(
  before: EditState<T, Draft>,
  { cause, transformed }: CommitIntent<T>,
  context: Context<T, Draft>,
): Transition<T, Draft> {
  const { kind, gesture } = context;
  const state = { ...withDraft(before, before.draft, kind), hasNews: false, delayedCommit: undefined };
  const { waiting, hasEntry, busy } = state.meaning;
  if (waiting) return { state: { ...state, delayedCommit: cause } };

  let done: Transition<T, Draft> = { state };
  const goesOn = cause === 'script' && (kind.isTyped || hasEntry) && kind.hasFocus(state.draft);
  if (goesOn) done = submitDraft(state, transformed, kind);
  else if (hasEdit(state)) done = finishEdit(state, transformed, context);

  const { notice } = done.state;
  const rest = gesture?.mayRepeat ? gesture : undefined;
  const withStop = (stops: Notice['stops']) => ({ ...done.state, notice: { ...notice!, stops } });
  if (notice?.cause === 'correction' && notice !== state.notice) {
    // A submit that waited for this commit is about to go on. A click or Enter may be about to submit.
    const stops = cause === 'leave' ? gesture : before.delayedCommit ? 'next' : rest;
    return { ...done, state: withStop(stops), stopsSubmit: true };
  }
  if (cause === 'leave' || before.delayedCommit) return done;
  const stopsThis = notice?.stops === 'next' || (!!gesture && notice?.stops === gesture);
  return stopsThis ? { ...done, state: withStop(rest), stopsSubmit: true } : { ...done, stopsSubmit: !!busy };
}

/** Commits again, with the value that the rules gave once their checks had answered. */
export function transform<T, Draft>(
  before: EditState<T, Draft>,
  value: T,
  kind: DraftKind<T, Draft>,
): Transition<T, Draft> {
  const keepsText = before.edit === 'submitted';
  const state = keepsText ? before : withDraft(before, kind.write(before.draft, value, 'commit'), kind);
  const given = keepsText ? value : state.meaning.value;
  return kind.isSame(given, before.value) ? { state: before } : handOver(state, given, before.edit, kind);
}

/** Writes the draft the control's way, or deals with it as `invalidText` says. */
function finishEdit<T, Draft>(
  before: EditState<T, Draft>,
  transformed: T | undefined,
  { kind, options: { invalidText } }: Context<T, Draft>,
): Transition<T, Draft> {
  const { text } = before.meaning;
  let { draft, notice } = kind.complete(before.draft, false);
  let meaning = kind.read(draft);
  let keptValue: T | undefined;
  if (meaning.unreadable && invalidText === 'revert') {
    draft = kind.complete(kind.restore(before.draft, before.lastCommit.draft), false).draft;
    meaning = kind.read(draft);
    // An earlier value that this format cannot show comes back as its text, with its error. The app holds that value.
    if (meaning.unreadable) keptValue = before.lastCommit.value;
    if (!meaning.unreadable || meaning.text !== text) notice = reverted(text);
  } else if (meaning.unreadable && invalidText === 'clear') {
    draft = kind.write(before.draft, kind.emptyValue, 'correction');
    meaning = kind.read(draft);
    notice = cleared(text);
  }
  if (!meaning.unreadable) draft = kind.write(draft, transformed === undefined ? meaning.value : transformed, 'commit');

  const state = { ...withDraft(before, draft, kind), notice: notice ?? before.notice };
  return handOver(state, keptValue === undefined ? state.meaning.value : keptValue, 'none', kind);
}

/** Hands the value over and leaves the text alone: the person may be in the middle of `12.5`, or of two words. */
function submitDraft<T, Draft>(
  before: EditState<T, Draft>,
  transformed: T | undefined,
  kind: DraftKind<T, Draft>,
): Transition<T, Draft> {
  if (!hasEdit(before) || before.edit === 'submitted') return { state: before };
  const state = withDraft(before, kind.complete(before.draft, true).draft, kind);
  const { value, unreadable, hasEntry } = state.meaning;
  // Text that needs a correction is not sent. Its fault stops the submit.
  if (unreadable || hasEntry) return { state };
  return handOver(state, transformed === undefined ? value : transformed, 'submitted', kind);
}

/** Gives the app the value of a commit, and makes the draft the one that Escape goes back to. */
function handOver<T, Draft>(
  before: EditState<T, Draft>,
  value: T,
  edit: EditState<T, Draft>['edit'],
  kind: DraftKind<T, Draft>,
): Transition<T, Draft> {
  const { draft, meaning } = before;
  const asTyped = edit === 'submitted' || !!meaning.unreadable;
  const state = { ...before, value, edit, lastCommit: { draft, value, asTyped } };
  const report = reportOf(state, kind, 'commit');
  if (!kind.isSame(value, before.value)) return { state, change: report, commit: report };
  return { state, commit: before.edit === 'open' ? report : undefined };
}
