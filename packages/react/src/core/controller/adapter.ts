import type {
  Completion,
  DraftKind,
  EditState,
  Intent,
  Meaning,
  Outcome,
  SavedDraft,
  WriteCause,
} from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';
import { isLocked } from './control-element.ts';
import type { ControllerProps } from './controller-props.ts';
import { sameData } from './same-data.ts';

/** What an adapter may ask of its field. */
export interface AdapterHost<T, Draft> {
  readonly state: EditState<T, Draft>;
  /** Takes an intent through every step of the field. */
  dispatch(intent: Intent<T, Draft>): Outcome<T>;
  /** Replaces the draft with one that means the same, as a move of the caret does. */
  setDraft(draft: Draft): void;
}

/**
 * A kind of control. It reads its draft as a value or a reason, writes the DOM and listens to it. The lifecycle does the
 * rest: commit, reset, Escape, notices and stopping a submit. The defaults here suit a control that gives whole values.
 */
export abstract class Adapter<T, Draft, Props extends ControllerProps<T> = ControllerProps<T>> implements DraftKind<
  T,
  Draft
> {
  readonly isTyped: boolean = false;
  /** Set while the control is mounted. */
  element?: HTMLElement;

  constructor(
    public props: Props,
    protected readonly field: AdapterHost<T, Draft>,
  ) {}

  /** A value from the app, with every kind of nothing as this control's empty value. */
  abstract normalize(value: T | null | undefined): T;
  /** The first draft. The field has no state yet. */
  abstract start(value: T): Draft;
  abstract read(draft: Draft): Meaning<T>;
  abstract write(draft: Draft, value: T, cause: WriteCause): Draft;
  abstract plainText(value: T): string;

  get draft(): Draft {
    return this.field.state.draft;
  }

  /** The value of what is on screen, even if the app has not been given it yet. */
  get shownValue(): T {
    return this.field.state.meaning.value;
  }

  get emptyValue(): T {
    return this.normalize(null);
  }

  get locked(): boolean {
    return isLocked(this.props, this.element);
  }

  /** `false` is an option that the person chose, so it meets `required`. */
  get falseIsAnswer(): boolean {
    return false;
  }

  /** What the markup needs of the draft, beside its value and text. A change to any part causes a render. */
  get markup(): object | undefined {
    return undefined;
  }

  complete(draft: Draft, _goesOn: boolean): Completion<Draft> {
    return { draft };
  }

  restore(_draft: Draft, earlier: Draft): Draft {
    return earlier;
  }

  hasFocus(_draft: Draft): boolean {
    return false;
  }

  isSame(a: T, b: T): boolean {
    return sameData(a, b);
  }

  /** Runs after each render, when `props` are the new ones. Returns the draft as they make it. */
  followProps(): Draft {
    return this.draft;
  }

  /** Starts to listen to the control. Returns the way to stop. */
  listen(_element: HTMLElement): () => void {
    return () => {};
  }

  /** Takes in what the control shows, where the browser has changed that without an event. */
  readControl(): void {}

  /** Brings the draft up to date with the control, before the lifecycle gets an intent. */
  prepare(_intent: Intent<T, Draft>): void {}

  /** Writes the DOM after each intent. May return what tells the page of the change, which runs after `onChange`. */
  draw(_before: Draft, _intent: Intent<T, Draft>, _outcome: Outcome<T>): (() => void) | void {}

  /** The form is about to be reset by the browser, which must leave what is now on screen. */
  keepThroughReset(): void {}

  /** What the person entered beyond the value, as data. The field adds the locale. */
  save(): SavedDraft | undefined {
    return undefined;
  }

  /** Puts back what `save` gave, by intents of its own. */
  load(_saved: SavedDraft): void {}

  /** Whether the person could have chosen a value, as one among the options. */
  offers(_value: T): boolean {
    return true;
  }

  /** A rule's bound as the field writes values: "Enter $5.00 or more". */
  writeBound(_bound: unknown): string | undefined {
    return undefined;
  }
}

/** An adapter whose draft and props do not matter to the caller. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Both are taken and given, so `unknown` fits no adapter.
export type AnyAdapter<T> = Adapter<T, any, any>;

/** Puts the limit in a rule's issue in the field's own terms. */
export function reword(issue: RuleIssue, adapter: Pick<AnyAdapter<unknown>, 'writeBound'>): RuleIssue {
  const { limit, min, max } = issue.params ?? {};
  const bound = issue.code === 'too-small' ? min : issue.code === 'too-large' ? max : undefined;
  const text = limit !== undefined && bound !== undefined && !issue.custom && adapter.writeBound(bound);
  if (!text) return issue;
  const message = issue.message.replace(String(limit), () => text);
  return { ...issue, message, params: { ...issue.params, limit: text } };
}
