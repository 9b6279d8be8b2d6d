import type { Issue } from '@fieldwright/formatters';
import type { Notice } from './notices.ts';

/** Why a draft cannot be sent. An `urgent` issue shows without waiting for a commit. */
export interface Fault {
  issue: Issue;
  urgent?: boolean;
  /** The issue is about a key just typed. Once that key is gone, the field is as quiet as it was before. */
  flagged?: boolean;
}

/** What a draft means. Most controls give only `value` and `text`. */
export interface Meaning<T> {
  value: T;
  text: string;
  fault?: Fault;
  /** Why what the person entered gives no value. A value that only breaks a limit has just a `fault`. */
  unreadable?: Issue;
  /** The draft was made under other props, and these cannot show it. The app keeps the value that it had. */
  leftOver?: boolean;
  /** There is text beside the value that a commit takes in, such as half a tag. */
  hasEntry?: boolean;
  /** An IME composition is open. */
  composing?: boolean;
  /** What the text means depends on an answer that has yet to come. A commit and a submit wait for it. */
  waiting?: boolean;
  /** Says that the control is at work, as on a dropped folder. It stops every submit meanwhile. */
  busy?: Issue;
}

/**
 * Why a value is written into a draft. `commit`: it is the person's own. `correction`: it takes the place of what they
 * entered. `answer`: it is the app's version of their edit. `app`: it is a new value of the app's.
 */
export type WriteCause = 'commit' | 'correction' | 'answer' | 'app' | 'reset';

/** A draft as a commit leaves it, and what the person should be told of that. */
export interface Completion<Draft> {
  draft: Draft;
  notice?: Notice;
}

/** All that the lifecycle knows of a kind of control. A draft is immutable data, and no member has a side effect. */
export interface DraftKind<T, Draft> {
  /** The value is typed, so a draft may be unfinished and the app's echoes leave it alone. A choice is whole at once. */
  readonly isTyped: boolean;
  readonly emptyValue: T;
  read(draft: Draft): Meaning<T>;
  /** Shows a value. */
  write(draft: Draft, value: T, cause: WriteCause): Draft;
  /** Reads the draft for good, which may complete a year or add a tag. If the person `goesOn`, their text must stay. */
  complete(draft: Draft, goesOn: boolean): Completion<Draft>;
  /** Brings an earlier draft back, for Escape and for `invalidText: 'revert'`. */
  restore(draft: Draft, earlier: Draft): Draft;
  /** The person is somewhere in the field, and may go on editing. */
  hasFocus(draft: Draft): boolean;
  isSame(a: T, b: T): boolean;
  /** A value as a native form submits it. */
  plainText(value: T): string;
}
