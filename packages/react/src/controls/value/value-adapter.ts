import { usableValue, type Meaning, type WriteCause } from '@fieldwright/input/internal';
import { Adapter } from '../../core/controller/adapter.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';

/** What `useField` needs to know of a control's values. */
export interface ValueOptions<T> {
  /** The value of an empty control. Default: `null`. */
  emptyValue?: T;
  /** A value as text, for the `details` of a change. Default: `String`. */
  toText?: (value: NonNullable<T>) => string;
}

export type ValueAdapterProps<T> = ControllerProps<T> & ValueOptions<T>;

/** The adapter for a control that gives whole values, and that its own component draws. Its draft is the value. */
export class ValueAdapter<T, Props extends ValueAdapterProps<T> = ValueAdapterProps<T>> extends Adapter<T, T, Props> {
  /** Reports a person's edit. */
  pick = (value: T): void => {
    if (!this.locked) this.field.dispatch({ type: 'edit', draft: value, reason: 'input', edited: true });
  };

  normalize(value: T | null | undefined): T {
    return (usableValue(value) ?? this.props.emptyValue ?? null) as T;
  }

  start(value: T): T {
    return value;
  }

  read(value: T): Meaning<T> {
    return { value, text: this.#textOf(value) };
  }

  write(draft: T, value: T, cause: WriteCause): T {
    // A schema gives a copy of an object even where it changed nothing.
    const isCopy = cause === 'commit' && (this.isSame(value, draft) || isSameJson(value, draft));
    return isCopy ? draft : value;
  }

  plainText(value: T): string {
    return this.#textOf(value);
  }

  #textOf(value: T): string {
    return value == null ? '' : (this.props.toText ?? String)(value);
  }
}

const isSameJson = (a: unknown, b: unknown) => typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b);
