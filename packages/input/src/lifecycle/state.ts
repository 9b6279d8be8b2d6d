import type { DraftKind, Meaning } from './draft-kind.ts';
import type { CommitCause, Outcome } from './intents.ts';
import type { Gesture, Notice } from './notices.ts';
import type { ChangeDetails, ChangeReason, EditingOptions } from './options.ts';

/** Where one control stands in its edit. It is never changed in place. */
export interface EditState<T, Draft> {
  /** What is on screen. */
  draft: Draft;
  meaning: Meaning<T>;
  /** The value that the app was last given, or gave. */
  value: T;
  /**
   * `open`: the person has edited since the last commit. `submitted`: a script has submitted the edit, and the text is
   * still the person's draft.
   */
  edit: 'none' | 'open' | 'submitted';
  /** What Escape goes back to. It is `asTyped` if the commit did not write the text the format's way. */
  lastCommit: { draft: Draft; value: T; asTyped?: boolean };
  notice?: Notice;
  /** New props have changed what the draft means, and the app has yet to hear of it. */
  hasNews?: boolean;
  /** A commit that came while the meaning was `waiting`. */
  delayedCommit?: CommitCause;
}

/** What the lifecycle is given with each intent. */
export interface Context<T, Draft> {
  kind: DraftKind<T, Draft>;
  options: EditingOptions;
  /** The click or the Enter that is going on, if any. */
  gesture?: Gesture;
}

/** The answer to an intent: the next state, and what the field has to do about it. */
export interface Transition<T, Draft> extends Outcome<T> {
  state: EditState<T, Draft>;
}

export function startFrom<T, Draft>(draft: Draft, value: T, kind: DraftKind<T, Draft>): EditState<T, Draft> {
  return { draft, meaning: kind.read(draft), value, edit: 'none', lastCommit: { draft, value } };
}

export const withDraft = <T, Draft>(
  state: EditState<T, Draft>,
  draft: Draft,
  kind: DraftKind<T, Draft>,
): EditState<T, Draft> => ({ ...state, draft, meaning: kind.read(draft) });

/** The state's value with its details, as `onChange` and `onCommit` get them. */
export function reportOf<T, Draft>(
  { value, meaning }: EditState<T, Draft>,
  kind: DraftKind<T, Draft>,
  reason: ChangeReason,
  text = meaning.text,
): [T, ChangeDetails] {
  return [value, { text, plainText: kind.plainText(value), reason, valid: !meaning.fault && !meaning.unreadable }];
}

/** The value that a submit sends. After a script's submit of `two `, that is what `trim()` made of it. */
export const valueToSend = <T, Draft>({ edit, value, meaning }: EditState<T, Draft>): T =>
  edit === 'submitted' && !meaning.unreadable ? value : meaning.value;
