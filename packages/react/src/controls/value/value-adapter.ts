import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import { usableValue, type Applied, type Fault, type FieldIntent } from '@fieldwright/input/internal';
import type { Content, ControlAdapter, Dispatch } from '../../core/controller/adapter.ts';
import { isLocked } from '../../core/controller/control-element.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { sameData } from '../../core/controller/same-data.ts';

/** What `useField` needs to know of a control's values. */
export interface ValueOptions<T> {
  /** The value of an empty control. Default: `null`. */
  emptyValue?: T;
  /** A value as text, for the `details` of a change. Default: `String`. */
  toText?: (value: NonNullable<T>) => string;
}

/** The person has chosen a value. */
export interface PickIntent<T> {
  type: 'pick';
  value: T;
}

export type ValueAdapterProps<T> = ControllerProps<T> & ValueOptions<T>;

/** The adapter for a control that gives whole values, and that its own component draws. */
export class ValueAdapter<T> implements ControlAdapter<T, PickIntent<T>, ValueAdapterProps<T>> {
  readonly hasDrafts = false;
  readonly fault: Fault | undefined;
  shownValue: T;
  edit: 'none' | 'open' = 'none';
  #element?: HTMLElement;

  /** `plainTextOf` gives what a native form submits for a value. Default: its text. */
  constructor(
    private props: ValueAdapterProps<T>,
    value: T | null | undefined,
    private readonly dispatch: Dispatch<T, PickIntent<T>>,
    private readonly plainTextOf?: (value: T) => string | undefined,
  ) {
    this.shownValue = this.normalize(value);
  }

  get content(): Content<T> {
    const value = this.shownValue;
    return { value, text: value == null ? '' : (this.props.toText ?? String)(value) };
  }

  /** Reports a person's edit. */
  pick = (value: T): void => {
    if (!isLocked(this.props, this.#element)) this.dispatch({ type: 'pick', value });
  };

  normalize(value: T | null | undefined): T {
    return (usableValue(value) ?? this.props.emptyValue ?? null) as T;
  }

  isSame(a: T, b: T): boolean {
    return sameData(a, b);
  }

  valueToCommit(): T | undefined {
    return this.edit === 'open' ? this.shownValue : undefined;
  }

  setProps(props: ValueAdapterProps<T>): never[] {
    this.props = props;
    return [];
  }

  connect(element: HTMLElement): () => void {
    this.#element = element;
    return () => (this.#element = undefined);
  }

  apply(intent: PickIntent<T> | FieldIntent<T>): Applied<T> {
    switch (intent.type) {
      case 'pick':
        this.edit = 'open';
        this.shownValue = intent.value;
        return { edited: true, change: this.#report('input') };
      case 'setValue':
        this.shownValue = intent.value;
        return {};
      case 'reset':
        this.edit = 'none';
        return { change: this.#replace(intent.value, 'reset') };
      case 'transform': {
        const change = this.#replace(intent.value, 'commit');
        return { change, commit: change };
      }
      case 'commit':
        if (this.edit === 'none') return {};
        this.edit = 'none';
        return {
          change: this.#replace(intent.transformed ?? this.shownValue, 'commit'),
          commit: this.#report('commit'),
        };
    }
  }

  /** Returns the change, if the value is another. A schema gives a copy of an object even where it changed nothing. */
  #replace(value: T, reason: ChangeReason): [T, ChangeDetails] | undefined {
    const isCopy = reason === 'commit' && value !== this.shownValue && isSameJson(value, this.shownValue);
    if (isCopy || sameData(value, this.shownValue)) return undefined;
    this.shownValue = value;
    return this.#report(reason);
  }

  #report(reason: ChangeReason): [T, ChangeDetails] {
    const { value, text } = this.content;
    return [value, { text, plainText: this.plainTextOf?.(value) ?? text, reason }];
  }
}

const isSameJson = (a: unknown, b: unknown) => typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b);
