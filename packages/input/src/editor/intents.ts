import type { Change, Draft, Format } from '@fieldwright/formatters';
import type { ChangeDetails, ChangeReason } from './options.ts';

/** Finishes the edit. `leave` is blur or Enter, `submit` a person's submit, and `script` any other submit. */
export interface CommitIntent<T> {
  type: 'commit';
  cause: 'leave' | 'submit' | 'script';
  /** What the rules made of the value, as `trim()` does. */
  transformed?: T;
}

/** What can be asked of any control. */
export type FieldIntent<T> =
  | CommitIntent<T>
  /** The rules have transformed a committed value, now that their checks have answered. */
  | { type: 'transform'; value: T }
  /** The app gives a value. One that `rewritesEdit` is the app's version of the edit, such as the same in capitals. */
  | { type: 'setValue'; value: T; rewritesEdit?: boolean }
  | { type: 'reset'; value: T };

/** What can be asked of a text box. `shown` is the text and selection that the browser has left in the control. */
export type EditorIntent<T> =
  | FieldIntent<T | null>
  | { type: 'select'; start: number; end: number; focused: boolean }
  | { type: 'edit'; change: Change; reason: ChangeReason; shown?: Draft }
  /** An IME composition has changed, and is still open. */
  | { type: 'preview'; change: Change; shown: Draft }
  /** An IME composition has ended. */
  | { type: 'compose'; change: Change; shown: Draft }
  /** Replaces the whole text, as autofill does. */
  | { type: 'fill'; text: string; reason: ChangeReason }
  | { type: 'step'; direction: 1 | -1; large: boolean }
  | { type: 'setFormat'; format: Format<T> }
  | { type: 'undo' | 'redo' | 'escape' | 'focus' | 'blur' };

/** What a field has to do after an intent. */
export interface Outcome<T> {
  /** The person changed the text or the choice. */
  edited?: boolean;
  /** The arguments for `onChange`. */
  change?: [value: T, details: ChangeDetails];
  /** The arguments for `onCommit`. */
  commit?: [value: T, details: ChangeDetails];
  /** The person should see a notice before anything is sent. */
  stopsSubmit?: boolean;
  /** The key or wheel turn had a use here, so the browser should not act on it too. */
  handled?: boolean;
}
