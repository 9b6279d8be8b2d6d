import type { Issue } from '@fieldwright/formatters';

/** What the person did. `commit` also covers a value that was clamped, reverted, cleared or transformed. */
export type ChangeReason =
  'input' | 'paste' | 'autofill' | 'step' | 'pick' | 'undo' | 'redo' | 'clear' | 'escape' | 'commit' | 'reset';

/** The second argument of `onChange` and `onCommit`. */
export interface ChangeDetails {
  /** The text on screen. */
  text: string;
  /** The value as a native form submits it: `1234.5`. */
  plainText: string;
  reason: ChangeReason;
  /**
   * `false` if the text cannot be read or a synchronous rule fails, which tells such a `null` from an emptied field.
   * Fieldwright always gives it. It is optional only so that a control of your own need not.
   */
  valid?: boolean;
}

/** A text that gives no value, and why. */
export interface InvalidText {
  text: string;
  issue: Issue;
}

/** Options for when edits are reported, and for what happens to invalid input. */
export interface EditingOptions {
  /**
   * When `onChange` fires. `'live'` (default): on each edit. `'blur'`: only on commit, which is blur, Enter or submit.
   */
  commit?: 'live' | 'blur';
  /**
   * What happens to text that cannot be read. `'keep'` (default): it stays with its error, the value is `null` and
   * submit is blocked. `'revert'`: the app sees only valid values, and blur, Enter or submit restores the value from
   * before the edit. `'clear'`: blur, Enter or submit empties the field.
   */
  invalidText?: 'keep' | 'revert' | 'clear';
  /**
   * What happens to an invalid character, such as `/` in a number. `'flag'` (default): it is inserted, the value is
   * `null` and the error shows immediately. `'refuse'`: it is not inserted. `'allow'`: any typed or pasted text is
   * inserted, and validated on blur, Enter or submit.
   */
  invalidKeys?: 'flag' | 'refuse' | 'allow';
  /** Lets the mouse wheel change the value while the input has focus. */
  wheel?: boolean;
  /** Called with the text and its issue while the text cannot be read, and then with `null` when that is fixed. */
  onInvalidText?(invalid: InvalidText | null): void;
}

/** The callbacks that report a value. */
export interface ValueListeners<T> {
  /** Called for a person's edit, never for a value that the app set. */
  onChange?(value: T, details: ChangeDetails): void;
  /** Called when an edit is finished: on blur, Enter or submit. */
  onCommit?(value: T, details: ChangeDetails): void;
}
