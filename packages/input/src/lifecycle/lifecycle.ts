import { commit, transform } from './commit.ts';
import type { DraftKind } from './draft-kind.ts';
import type { Edit, Intent } from './intents.ts';
import { notAccepted, type Notice } from './notices.ts';
import { reportOf, startFrom, withDraft, type Context, type EditState, type Transition } from './state.ts';

/**
 * The edit lifecycle of every control: a pure function from a state and an intent to the next state. It knows no DOM,
 * and knows of a draft only what the control's `DraftKind` tells it.
 */
export function applyIntent<T, Draft>(
  state: EditState<T, Draft>,
  intent: Intent<T, Draft>,
  context: Context<T, Draft>,
): Transition<T, Draft> {
  const { kind } = context;
  switch (intent.type) {
    case 'edit':
      return edit(state, intent, context);
    case 'escape':
      return escape(state, context);
    case 'commit':
      return commit(state, intent, context);
    case 'transform':
      return transform(state, intent.value, kind);
    case 'reread':
      return { state: reread(state, intent.draft, kind) };
    case 'setValue':
      return { state: setValue(state, intent.value, !!intent.rewritesEdit, context) };
    case 'notAccepted':
      return { state: { ...state, notice: notAccepted() } };
    case 'reset':
      return reset(state, intent.value, kind);
  }
}

/** What a `reread` has left to do: a commit that was delayed, or telling the app what the draft means now. */
export function intentDue<T, Draft>(
  { draft, meaning, delayedCommit, hasNews }: EditState<T, Draft>,
  kind: DraftKind<T, Draft>,
): Intent<T, Draft> | undefined {
  if (meaning.waiting) return undefined;
  if (delayedCommit) return { type: 'commit', cause: delayedCommit };
  if (!hasNews) return undefined;
  // Text that has lost its value is not committed behind the person's back, which might revert or clear it.
  return kind.hasFocus(draft) || meaning.unreadable
    ? { type: 'edit', draft, reason: 'input' }
    : { type: 'commit', cause: 'leave' };
}

function edit<T, Draft>(
  before: EditState<T, Draft>,
  intent: Edit<Draft>,
  { kind, options }: Context<T, Draft>,
): Transition<T, Draft> {
  const { draft, edited, reason, text } = intent;
  const changesValue = edited && !intent.besideValue;
  const state: EditState<T, Draft> = {
    ...withDraft(before, draft, kind),
    edit: changesValue ? 'open' : before.edit,
    notice: intent.notice ?? noticeAfter(intent, before.notice, kind.hasFocus(draft), options.invalidKeys),
    hasNews: false,
    delayedCommit: edited ? undefined : before.delayedCommit,
  };
  const { value, unreadable, leftOver } = state.meaning;
  // The app holds 75, from on the way to 750. Reverting to that would be wrong, so the text stays with its error.
  if (intent.isRestored && unreadable && options.invalidText === 'revert') {
    state.lastCommit = { draft, value: before.value, asTyped: true };
  }
  // A refused paste can end a composition, whose provisional value the app has then to lose.
  const isNews = changesValue || (state.edit === 'open' && !leftOver && !kind.isSame(value, before.value));
  const waitsForCommit = options.commit === 'blur' || (options.invalidText === 'revert' && unreadable);
  if (!isNews || waitsForCommit) return { state, edited };
  state.value = value;
  return { state, edited, change: reportOf(state, kind, reason, text) };
}

/** What is left of a notice after the person's next act. */
function noticeAfter<Draft>(
  { edited, dismisses = edited ? 'all' : undefined }: Edit<Draft>,
  notice: Notice | undefined,
  hasFocus: boolean,
  invalidKeys?: string,
): Notice | undefined {
  if (notice?.cause !== 'key') return dismisses ? undefined : notice;
  if (dismisses) return dismisses === 'all' ? undefined : { ...notice, stops: undefined };
  if (hasFocus) return notice;
  // The person has left. An app that has keys refused expects no more to be said of them.
  return invalidKeys === 'refuse' ? undefined : { ...notice, cause: 'refusal' };
}

/** Goes back to the last commit, if there is an edit to give up. */
function escape<T, Draft>(before: EditState<T, Draft>, context: Context<T, Draft>): Transition<T, Draft> {
  const { kind } = context;
  if (before.edit !== 'open') return { state: before };
  const draft = kind.restore(before.draft, before.lastCommit.draft);
  const { state, ...outcome } = edit(before, { type: 'edit', draft, reason: 'escape', edited: true }, context);
  const { value, unreadable } = state.meaning;
  // New props can give the committed text a value that the app has not heard of. The next commit tells it.
  const isHeld = unreadable || kind.isSame(value, state.value);
  if (isHeld) state.edit = before.lastCommit.asTyped && !unreadable ? 'submitted' : 'none';
  return { ...outcome, state, handled: true };
}

function reread<T, Draft>(before: EditState<T, Draft>, draft: Draft, kind: DraftKind<T, Draft>): EditState<T, Draft> {
  const state = withDraft(before, draft, kind);
  const [was, now] = [before.meaning, state.meaning];
  if (state.edit === 'none' && !now.unreadable) state.lastCommit = { ...state.lastCommit, draft };
  if (now.leftOver) return state;
  // A value that fits again is news only if the app was given `null` meanwhile.
  const hasOtherValue = !kind.isSame(now.value, was.leftOver ? state.value : was.value);
  if (hasOtherValue) return { ...state, edit: 'open', hasNews: true };
  // Options that came late may make an item of text that the person has left. It must not just lose its error.
  return now.hasEntry && was.fault && !now.fault ? { ...state, hasNews: true } : state;
}

function setValue<T, Draft>(
  before: EditState<T, Draft>,
  value: T,
  rewritesEdit: boolean,
  { kind, options }: Context<T, Draft>,
): EditState<T, Draft> {
  const state = startFrom(kind.write(before.draft, value, rewritesEdit ? 'answer' : 'app'), value, kind);
  if (state.meaning.waiting) state.delayedCommit = before.delayedCommit;
  if (before.edit === 'open' && (!kind.isTyped || kind.hasFocus(state.draft))) {
    state.edit = 'open';
    // The app's version of the edit is part of that edit, so Escape goes back further. Under `commit: 'blur'` the app
    // has not seen this edit, and would not hear of the Escape either.
    if (rewritesEdit && options.commit !== 'blur') state.lastCommit = before.lastCommit;
  }
  // The app's answer must not hide why a submit was stopped. Only "Changed to 10" is untrue once it shows another value.
  const isOutdated = before.notice?.cause === 'correction' && !kind.isSame(before.value, kind.emptyValue);
  if (rewritesEdit && !isOutdated) state.notice = before.notice;
  return state;
}

function reset<T, Draft>(before: EditState<T, Draft>, value: T, kind: DraftKind<T, Draft>): Transition<T, Draft> {
  const state = startFrom(kind.write(before.draft, value, 'reset'), value, kind);
  return { state, change: kind.isSame(before.value, value) ? undefined : reportOf(state, kind, 'reset') };
}
