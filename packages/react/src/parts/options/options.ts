import type { Issue } from '@fieldwright/formatters';
import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Fault } from '@fieldwright/input/internal';
import { useRef, type ReactNode } from 'react';
import { sameData } from '../../core/controller/same-data.ts';
import { fromProps } from '../../core/provider/bad-props.ts';

/** One of the options of a `SelectField`, a `RadioGroup` or a `CheckboxGroup`. */
export interface FieldOption<T, Label = ReactNode> {
  /** What the app gets: a string, a number, a boolean or an object. */
  value: T;
  /** What the person sees. If it is `null`, as data from a server may be, they see the plain text. */
  label: Label;
  /** Help under a radio or a checkbox. A select cannot show it. */
  description?: ReactNode;
  /** The option is shown, but cannot be chosen. */
  disabled?: boolean;
  /** What a native form submits. Default: a primitive as text, an object's `id`, or else its JSON. */
  plainText?: string;
}

/** Options in full, or strings and numbers that are their own labels. */
export type OptionList<T, Option = FieldOption<T>> = readonly (Option | (T & (string | number)))[];

/** How many levels of an object are read to find its option quickly. It may refer to itself. */
const DIGEST_DEPTH = 2;

function idOf(value: unknown): string | number | undefined {
  const id = (value as { id?: unknown } | null | undefined)?.id;
  return typeof id === 'string' || typeof id === 'number' ? id : undefined;
}

/** React cannot draw a plain object, such as a server's `{ en: 'Red', de: 'Rot' }`. */
const isShowable = (label: unknown) =>
  typeof label !== 'object' || !label || '$$typeof' in label || Symbol.iterator in label || 'then' in label;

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

/** A short text that is the same for objects with the same data. It only narrows a search, so it need not be unique. */
function digestOf(value: unknown, depth = 0): string {
  if (value instanceof Date) return String(value.getTime());
  if (typeof value !== 'object' || !value) return String(value);
  if (depth > DIGEST_DEPTH) return '';
  const parts = Object.entries(value).map(([key, part]) => `${key}:${digestOf(part, depth + 1)}`);
  return parts.sort().join();
}

/** A field's options, and which of them a value is. */
export class Options<T, Option extends FieldOption<T> = FieldOption<T>> {
  readonly list: (Option & { plainText: string; key: string })[];
  /** The first place of each value. */
  readonly #places = new Map<unknown, number>();
  /** The places of the objects, by their `id` or else by their digest. Made when the first copy is looked for. */
  #placesByKey?: Map<unknown, number[]>;

  /** Options that are missing, as while they load, are an empty list. */
  constructor(given: OptionList<T, Option> | null | undefined) {
    given ??= [];
    checkOption(Array.isArray(given), 'options', 'be a list');
    const seen = new Map<string, number>();
    this.list = given.map((one) => {
      const option = (typeof one === 'object' ? one : { value: one, label: String(one) }) as Option;
      checkOption(
        option?.value !== undefined && option.label !== undefined,
        'options',
        'each have a value and a label',
      );
      checkOption(isShowable(option.label), 'options', 'have text or elements as their labels');
      const plainText = option.plainText ?? plainTextOf(option.value);
      // 1 and '1' are two options with one plain text.
      const namesakes = seen.get(plainText) ?? 0;
      seen.set(plainText, namesakes + 1);
      return { ...option, label: option.label ?? plainText, plainText, key: `${namesakes}:${plainText}` };
    });
    this.list.forEach(({ value }, index) => {
      if (!this.#places.has(value)) this.#places.set(value, index);
    });
  }

  /** Whether a list says what this one was made from. It may be a copy, or the same list after a change in place. */
  isMadeFrom(given: OptionList<T, Option> | null | undefined): boolean {
    if (given == null) return !this.list.length;
    if (!Array.isArray(given) || given.length !== this.list.length) return false;
    return this.list.every(({ value, label, description, disabled, plainText }, index) => {
      const one = given[index] as Option | string | number;
      if (typeof one !== 'object')
        return one === value && label === plainText && label === String(one) && !description && !disabled;
      const looksAlike =
        (one?.label ?? plainText) === label && one?.description === description && one?.disabled === disabled;
      return looksAlike && one?.value === value && (one.plainText ?? plainTextOf(value)) === plainText;
    });
  }

  /** An object from a server or from storage is a copy, so it is known by its data, or by an `id` that only one has. */
  indexOf(value: unknown): number {
    const identical = this.#places.get(value);
    if (identical !== undefined || typeof value !== 'object' || !value) return identical ?? -1;
    const id = idOf(value);
    const namesakes = this.#placesLike(value);
    const equal = namesakes.find((index) => sameData(this.list[index]!.value, value));
    return equal ?? (id !== undefined && namesakes.length === 1 ? namesakes[0]! : -1);
  }

  #placesLike(value: object): number[] {
    const keyOf = (object: unknown) => idOf(object) ?? `\0${digestOf(object)}`;
    if (!this.#placesByKey) {
      const places = (this.#placesByKey = new Map<unknown, number[]>());
      this.list.forEach((option, index) => {
        if (typeof option.value !== 'object') return;
        const key = keyOf(option.value);
        if (!places.get(key)?.push(index)) places.set(key, [index]);
      });
    }
    return this.#placesByKey.get(keyOf(value)) ?? [];
  }

  /** The app holds something, and it is none of the options. */
  lacks(value: unknown): boolean {
    return value !== null && value !== '' && this.indexOf(value) < 0;
  }

  /** Whether a value is of the options' type. Until there are options, any text or number may be. */
  hasTypeOf(value: unknown): boolean {
    if (this.indexOf(value) >= 0) return true;
    const types = this.list.length ? this.list.map((option) => typeof option.value) : ['string', 'number'];
    return value !== null && types.includes(typeof value);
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
  get single(): { choice: true; plainText(value: unknown): string; fault(value: unknown): Fault | undefined } {
    return {
      choice: true,
      plainText: this.plainText,
      fault: (value) => (this.lacks(value) ? { issue: issue('not-one-of', 'Choose one of the options') } : undefined),
    };
  }
}

/** The options of a group. They keep their identity while the list says the same, so it may be written inline. */
export function useOptions<T>(given: OptionList<T>): [options: Options<T>, optionsIssue?: Issue] {
  const kept = useRef<Options<T>>(undefined);
  const [options, optionsIssue] = fromProps(
    () => (kept.current?.isMadeFrom(given) ? kept.current : new Options(given)),
    () => new Options<T>([]),
  );
  return [(kept.current = options), optionsIssue];
}
