import type { Issue } from '@fieldwright/formatters';
import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import { usableValue } from '@fieldwright/input/internal';
import { shallowEqual } from '../provider/use-shallow.ts';
import { FieldState, type Content, type StateProps } from './field-state.ts';

/** What `useField` needs to know of a control's values. */
export interface ValueOptions<T> {
  /** The value of an empty control. Default: `null`. */
  emptyValue?: T;
  /** A value as text, for the `details` of a change. Default: `String`. */
  toText?: (value: NonNullable<T>) => string;
}

const same = (a: unknown, b: unknown) =>
  Object.is(a, b) || (Array.isArray(a) && Array.isArray(b) && shallowEqual(a, b));

/** A field whose control gives whole values, such as a checkbox or a select. */
export class ValueState<T, Own = unknown> extends FieldState<T, StateProps<T> & ValueOptions<T> & Own> {
  #value: T;
  protected dirty = false;

  constructor(props: StateProps<T> & ValueOptions<T> & Own) {
    super(props);
    this.#value = this.held(this.controlled ? props.value : props.defaultValue);
    this.publish();
  }

  get candidate(): T {
    return this.#value;
  }

  get fault(): { issue: Issue; urgent: boolean } | undefined {
    return undefined;
  }

  protected get content(): Content<T> {
    const value = this.#value;
    return { value, text: value == null ? '' : (this.props.toText ?? String)(value) };
  }

  /** A value from the app, with nothing as the empty value. */
  held(value: T | null | undefined): T {
    return (usableValue(value) ?? this.props.emptyValue ?? null) as T;
  }

  setValue = (value: T): void => {
    if (this.locked) return;
    this.dirty = true;
    this.edited();
    this.#change(value, 'input');
  };

  /** Finishes the edit, as leaving the control does. */
  leave = (): void => {
    this.finish();
    this.committed();
  };

  protected follow(): void {
    const value = this.controlled ? this.held(this.props.value) : this.#value;
    if (!same(value, this.#value)) this.#value = value;
  }

  protected bind(): (() => void) | void {}

  protected finish(): boolean {
    if (!this.dirty) return false;
    this.dirty = false;
    this.#transform(this.transformed(this.#value));
    this.props.onCommit?.(this.#value, this.#details('commit'));
    return false;
  }

  protected replace(value: T): void {
    if (this.#transform(value)) this.props.onCommit?.(value, this.#details('commit'));
  }

  protected restart(to?: { value: T | null | undefined }): void {
    this.dirty = false;
    const value = to ? this.held(to.value) : this.#value;
    if (!same(value, this.#value)) this.#change(value, 'reset');
  }

  /** The value as a native form submits it. */
  protected get plainText(): string {
    return this.content.text;
  }

  /** Tells whether the value is another. A schema gives a copy of an object even where it changed nothing. */
  #transform(value: T): boolean {
    const copy = typeof value === 'object' && JSON.stringify(value) === JSON.stringify(this.#value);
    if (copy || same(value, this.#value)) return false;
    this.#change(value, 'commit');
    return true;
  }

  #change(value: T, reason: ChangeReason): void {
    this.#value = value;
    this.judge();
    this.props.onChange?.(value, this.#details(reason));
  }

  #details(reason: ChangeReason): ChangeDetails {
    return { text: this.content.text, plainText: this.plainText, reason };
  }
}
