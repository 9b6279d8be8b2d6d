import type { Issue } from '@fieldwright/formatters';

/** What the person did. `commit` also covers a value that was clamped, reverted, cleared or transformed. */
export type ChangeReason =
  'input' | 'paste' | 'autofill' | 'step' | 'pick' | 'undo' | 'redo' | 'clear' | 'escape' | 'commit' | 'reset';

/** What comes with a value. */
export interface ChangeDetails {
  /** The text on screen. */
  text: string;
  /** The value as a native form submits it: `1234.5`. */
  plainText: string;
  reason: ChangeReason;
}

/** A text that gives no value, and why. */
export interface InvalidText {
  text: string;
  issue: Issue;
}

/** How edits become values. */
export interface EditingOptions {
  /** `'live'` (default): `onChange` on each edit. `'blur'`: only at commit, which is blur, Enter or submit. */
  commit?: 'live' | 'blur';
  /**
   * What becomes of text that cannot be read. `'keep'` (default): it stays with its error, the value is `null` and
   * submit is blocked. `'revert'`: the app sees only valid values, and commit restores the value from before the edit.
   * `'clear'`: commit empties the field.
   */
  invalidText?: 'keep' | 'revert' | 'clear';
  /**
   * What becomes of a key that the format cannot use. `'flag'` (default): it goes in, the value is `null` and the
   * message shows at once. `'refuse'`: it changes nothing. `'allow'`: any key or paste goes in, and the text is judged
   * at commit.
   */
  invalidKeys?: 'flag' | 'refuse' | 'allow';
  /** Lets the wheel step the value while the input has focus. */
  wheel?: boolean;
  /** Called with the text and its issue while the text gives no value, then with `null` once it is fine. */
  onInvalidText?(invalid: InvalidText | null): void;
}

/** How values leave. */
export interface ValueListeners<T> {
  /** Called for a person's edit, never for a value that the app set. */
  onChange?(value: T, details: ChangeDetails): void;
  /** Called when an edit is finished: on blur, Enter or submit. */
  onCommit?(value: T, details: ChangeDetails): void;
}
