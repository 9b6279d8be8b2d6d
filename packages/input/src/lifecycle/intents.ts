import type { Notice } from './notices.ts';
import type { ChangeDetails, ChangeReason } from './options.ts';

/** `leave` is blur or Enter, `submit` a person's submit, and `script` any other submit. */
export type CommitCause = 'leave' | 'submit' | 'script';

/** Finishes the edit. */
export interface CommitIntent<T> {
  type: 'commit';
  cause: CommitCause;
  /** What the rules made of the value, as `trim()` does. */
  transformed?: T;
}

/** The person has done something to the control, which has worked out its next draft. */
export interface Edit<Draft> {
  type: 'edit';
  draft: Draft;
  reason: ChangeReason;
  /** The person changed the draft. A refused key, and focus that comes or goes, do not. */
  edited?: boolean;
  /** They did so by writing in an input: with a key, a paste or an IME. */
  typed?: boolean;
  /** The draft was saved earlier, so the value from before its edit is no longer known. */
  isRestored?: boolean;
  /** The change is beside the value, as half a tag is, so the app hears nothing of it. */
  besideValue?: boolean;
  /** What the control did in place of what the person asked. */
  notice?: Notice;
  /** Which earlier notices go. Default: `all` if the person `edited`. That of a refused key outlasts the next keys. */
  dismisses?: 'all' | 'allButKey';
  /** The text on screen, where an open composition makes that differ from the draft's. */
  text?: string;
}

/** What can be asked of any control. */
export type Intent<T, Draft> =
  | Edit<Draft>
  | CommitIntent<T>
  | { type: 'escape' }
  /** New props, or options that have loaded, may give the draft another meaning. */
  | { type: 'reread'; draft: Draft }
  /** The rules have transformed a committed value, now that their checks have answered. */
  | { type: 'transform'; value: T }
  /** The app gives a value. One that `rewritesEdit` is the app's version of the edit, such as the same in capitals. */
  | { type: 'setValue'; value: T; rewritesEdit?: boolean }
  /** A submit has found that the app did not take the person's value. */
  | { type: 'notAccepted' }
  | { type: 'reset'; value: T };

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
