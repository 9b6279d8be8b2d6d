import type { Issue } from '@fieldwright/formatters';
import type { Applied, CommitIntent, Fault, FieldIntent } from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';

/** What a control has to show. */
export interface Content<T> {
  /** The value that the app was last given, or gave. */
  value: T;
  text: string;
  /** What the field did in place of what the person asked. */
  notice?: Issue;
  /** The text for the `value` attribute, which the server and a form's reset need. */
  defaultText?: string;
}

/** Takes an intent through every step of the field. */
export type Dispatch<T, Intent> = (intent: Intent | FieldIntent<T>) => Applied<T>;

/** What the controller needs of a kind of control: text, a native choice, or one of the app's own. */
export interface ControlAdapter<T, Intent = never, Props = unknown> {
  /** Text is a draft until commit, and the app's echoes leave it alone. A choice is whole at once. */
  readonly hasDrafts: boolean;
  /** `false` is an option that the person chose, so it meets `required`. */
  readonly falseIsAnswer?: boolean;
  readonly content: Content<T>;
  /** The value of what is on screen, even if the app has not been given it yet. Rules validate this one. */
  readonly shownValue: T;
  /** Why what is on screen gives no value. */
  readonly fault: Fault | undefined;
  /** The person's text, if it gives no value. */
  readonly unreadableText?: string;
  /** `open`: edited since the last commit. `submitted`: a script has submitted the edit, which goes on. */
  readonly edit: 'none' | 'open' | 'submitted';
  /** What the text means depends on an answer that has yet to come. The field is pending meanwhile. */
  readonly waiting?: boolean;
  /** An IME composition is open. */
  readonly composing?: boolean;
  /** The person is typing the next item of a list. */
  readonly isTypingItem?: boolean;

  /** A value from the app, with every kind of nothing as this control's empty value. */
  normalize(value: T | null | undefined): T;
  isSame(a: T, b: T): boolean;
  /** Answers an intent, and writes the DOM. */
  apply(intent: Intent | FieldIntent<T>): Applied<T>;
  /** Takes the props of a render. Returns what has to be applied because of them. */
  setProps(props: Props): (Intent | FieldIntent<T>)[];
  /** Starts to listen to the control. Returns the way to stop. */
  connect(element: HTMLElement): () => void;
  /** Takes in what the control shows, where the browser has changed that without an event. */
  readControl?(): void;
  /** Brings the state up to date with the control, before a commit that no event of the control's caused. */
  prepareCommit?(cause: CommitIntent<T>['cause']): void;
  /** The value that a commit would give now, before rules transform it. `undefined` if there would be none. */
  valueToCommit(): T | undefined;
  /** The form is about to be reset by the browser, which must leave what is now on screen. */
  keepThroughReset?(): void;
  restoreText?(text: string): void;
  /** Whether a value is among the options of a choice. */
  offers?(value: T): boolean;
  /** Calls `onInvalidText` if there is news for it. */
  readonly reportInvalidText?: () => void;
  /** Puts a rule's issue in the field's own terms. */
  reword?(issue: RuleIssue): RuleIssue;
}
