import type { SavedDraft } from './saved-draft.ts';

export type FieldElement = HTMLElement & { form?: HTMLFormElement | null };

/** `edited` and `reset` end a submit that is waiting. `validated` follows every change, and may bring a new verdict. */
export type FieldEvent = 'edited' | 'reset' | 'validated' | 'removed';

/** All that a form may ask of a field. */
export interface FieldHandle {
  /** The control, or the element around a group of them. */
  readonly element: FieldElement;
  /** A form library submits and resets the field, so the native form leaves it alone. */
  readonly bound: boolean;
  /** Whether the value may be sent. `pending`: a check has yet to answer, or the field `awaitsApp`. */
  readonly verdict: 'valid' | 'invalid' | 'pending';
  /** The app has yet to take the committed value. Even a submit that skips the rules waits for that. */
  readonly awaitsApp?: boolean;
  /**
   * Finishes the edit. Returns `false` if the person should see a notice before anything is sent, as after a clamp.
   * `byScript` leaves the text of a field that has focus as it is.
   */
  commit(byScript: boolean): boolean;
  /** Runs the rules and shows their errors. A check that failed to answer is tried again, unless `resumed`. */
  validate(resumed: boolean): void;
  /** Keeps the field's rules counting although the app disables it while a submit waits. Returns the way to stop. */
  keepRules?(): () => void;
  /** `keepRules` is in force. */
  readonly keepsRules?: boolean;
  reset(): void;
  /** A reset that returns to the value that the app last gave, such as a loaded record, if there is no default. */
  discardEdits?(): void;
  focus(): void;
  /** Takes in what the control shows, after the browser has restored it without an event. */
  readControl(): void;
  /** What the person entered, if anything. A form that kept the value alone would lose it. Only a form library asks. */
  saveDraft?(): SavedDraft | undefined;
  /** Takes the value that the field holds as the person's own, and puts their text back. */
  restoreDraft?(draft: SavedDraft): void;
  /** Returns the way to stop listening. */
  subscribe(listener: (event: FieldEvent) => void): () => void;
}
