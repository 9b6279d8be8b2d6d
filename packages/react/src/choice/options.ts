import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { ReactNode } from 'react';
import { sameData } from '../field/same-data.ts';
import type { NativeControl } from '../native/native-state.ts';

/** One of the options of a `SelectField`, a `RadioGroup` or a `CheckboxGroup`. */
export interface FieldOption<T, Label = ReactNode> {
  /** What the app gets: a string, a number, a boolean or an object. */
  value: T;
  /** What the person sees. */
  label: Label;
  /** Help under a radio or a checkbox. A select cannot show it. */
  description?: ReactNode;
  /** It is shown, and cannot be chosen. */
  disabled?: boolean;
  /** What a native form submits. Default: a primitive as text, an object's `id`, or else its JSON. */
  plainText?: string;
}

/** Options in full, or strings and numbers that are their own labels. */
export type OptionList<T, Option = FieldOption<T>> = readonly (Option | (T & (string | number)))[];

function idOf(value: unknown): string | number | undefined {
  const id = (value as { id?: unknown } | null | undefined)?.id;
  return typeof id === 'string' || typeof id === 'number' ? id : undefined;
}

function plainTextOf(value: unknown): string {
  if (value == null) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  try {
    return String(idOf(value) ?? JSON.stringify(value));
  } catch {
    throw new RangeError('Fieldwright: an option whose value cannot be written as JSON needs an id or a "plainText".');
  }
}

/** A field's options, and which of them a value is. */
export class Options<T, Option extends FieldOption<T> = FieldOption<T>> {
  readonly list: (Option & { plainText: string; key: string })[];

  constructor(given: OptionList<T, Option>) {
    checkOption(Array.isArray(given), 'options', 'be a list');
    const seen = new Map<string, number>();
    this.list = given.map((one) => {
      const option = (typeof one === 'object' ? one : { value: one, label: String(one) }) as Option;
      checkOption(option?.value !== undefined && option.label != null, 'options', 'each have a value and a label');
      const plainText = option.plainText ?? plainTextOf(option.value);
      // 1 and '1' are two options with one plain text.
      const namesakes = seen.get(plainText) ?? 0;
      seen.set(plainText, namesakes + 1);
      return { ...option, plainText, key: `${namesakes}:${plainText}` };
    });
  }

  /** An object from a server or from storage is a copy, so it is known by its data, or by an `id` that only one has. */
  indexOf(value: unknown): number {
    const { list } = this;
    const identical = list.findIndex((option) => option.value === value);
    if (identical >= 0 || typeof value !== 'object') return identical;
    const equal = list.findIndex((option) => sameData(option.value, value));
    const id = idOf(value);
    if (equal >= 0 || id === undefined) return equal;
    const namesakes = list.filter((option) => idOf(option.value) === id);
    return namesakes.length === 1 ? list.indexOf(namesakes[0]!) : -1;
  }

  /** The owner holds something, and it is none of the options. */
  lacks(value: unknown): boolean {
    return value !== null && value !== '' && this.indexOf(value) < 0;
  }

  /** Whether the control itself submits a value. A browser leaves out a chosen option that is disabled. */
  submits(value: unknown): boolean {
    return !this.lacks(value) && !this.list[this.indexOf(value)]?.disabled;
  }

  plainText = (value: unknown): string => this.list[this.indexOf(value)]?.plainText ?? plainTextOf(value);

  text = (value: unknown): string => {
    const label = this.list[this.indexOf(value)]?.label;
    return typeof label === 'string' ? label : this.plainText(value);
  };

  /** What a select and a radio group have in common. Options often come after the value, so a fault waits for commit. */
  get single(): Omit<NativeControl<T | null>, 'read' | 'draw'> {
    return {
      choice: true,
      plainText: this.plainText,
      fault: (value) =>
        this.lacks(value) ? { issue: issue('not-one-of', 'Choose one of the options'), urgent: false } : undefined,
    };
  }
}
