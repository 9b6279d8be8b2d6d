import { editTextOf, plainTextOf, sameValue } from '@fieldwright/formatters/internal';
import type { Sample } from '../samples.test-kit.ts';

/** The meaning of a text that gives no value. */
export const UNREADABLE = '(unreadable)';

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Reads a control as a person would, with the DOM and the format alone. It knows nothing of the field's code. */
export interface Reader {
  textOf(control: HTMLElement): string;
  /** What a text means, even if that is out of bounds. */
  meaningOf(text: string): unknown;
  /** Whether two values are one to the format, as `21:30` and `21:30:00` are. */
  equals(a: unknown, b: unknown): boolean;
  /** Whether a text stands for exactly this value. */
  means(text: string, value: unknown): boolean;
  /** Whether a text has its value only once it is committed, as a year of two digits has. */
  isUnfinished(text: string): boolean;
  /** Whether two texts without a value have the same parts. Leaving one of two inputs completes its text alone. */
  hasSameParts?(a: string, b: string): boolean;
  /** Whether a submit may carry a value. */
  allows(value: unknown): boolean;
  /** Whether a text is how the field writes a value, which may round it. */
  writes(value: unknown, text: string): boolean;
  /** The entries of a native form for a value, without empty ones. */
  entriesOf(value: unknown): string[];
  /** Whether a form's entries are this value. A time may come with or without its zero seconds. */
  carries(entries: string[], value: unknown): boolean;
  /** A value as the model compares it. */
  normalize(value: unknown): unknown;
}

export const readerOf = (sample: Sample, props): Reader =>
  (sample.twoInputs ? twoInputReader : sample.format ? textReader : choiceReader)(sample, props);

/** The text is that of both inputs, as JSON. */
function twoInputReader({ twoInputs }: Sample, props): Reader {
  const { read, readParts, plainText, allows } = twoInputs;
  const partsOf = (text) => readParts(JSON.parse(text), props).map((part, at) => part ?? JSON.parse(text)[at]);
  const meaningOf = (text) => (text === '["",""]' ? null : (read(readParts(JSON.parse(text), props)) ?? UNREADABLE));
  return {
    textOf: (control) => JSON.stringify([...control.querySelectorAll('input')].map(({ value }) => value)),
    meaningOf,
    equals: same,
    means: (text, value) => same(meaningOf(text), value),
    isUnfinished: (text) => JSON.parse(text).some((part) => twoInputs.isUnfinished(part)),
    allows: (value) => value !== UNREADABLE && (value === null || allows(value, props)),
    hasSameParts: (a, b) => same(partsOf(a), partsOf(b)),
    writes: () => false,
    entriesOf: (value) => (value === null || value === UNREADABLE ? [] : [plainText(value)]),
    carries(entries, value) {
      return same(this.entriesOf(value), entries);
    },
    normalize: (value) => value ?? null,
  };
}

function textReader({ format: create, empty = null }: Sample, props): Reader {
  const format = create({ ...props, min: undefined, max: undefined, outOfRange: undefined });
  const crossed = props.min > props.max;
  const bounded = crossed ? undefined : create({ ...props, outOfRange: undefined });
  const isEmpty = (value) => value === null || value === '';
  return {
    textOf: (control) => control.value,
    meaningOf(text) {
      const result = text ? format.parse(text) : { status: 'empty' };
      return result.status === 'valid' ? result.value : result.status === 'empty' ? empty : UNREADABLE;
    },
    equals: (a, b) => same(a, b) || (![a, b].includes(UNREADABLE) && sameValue(format, a, b)),
    means(text, value) {
      return text === value || this.equals(this.meaningOf(text), value);
    },
    isUnfinished: (text) => format.parseDraft?.(text).status === 'incomplete',
    allows: (value) =>
      !crossed &&
      value !== UNREADABLE &&
      (isEmpty(value) || bounded.parse(editTextOf(format, value)).status === 'valid'),
    writes: (value, text) => !isEmpty(value) && [format.format(value), editTextOf(format, value)].includes(text),
    entriesOf: (value) => (isEmpty(value) || value === UNREADABLE ? [] : [plainTextOf(format, value)]),
    carries(entries, value) {
      if (typeof value === 'string' && entries.length === 1 && value !== UNREADABLE && this.equals(entries[0], value))
        return true;
      return same(this.entriesOf(value), entries);
    },
    normalize: (value) => value ?? empty,
  };
}

function choiceReader({ read, offers = () => true, empty = null, ordered }: Sample, props): Reader {
  const normalize = (value) => (Array.isArray(value) && !ordered ? value.toSorted() : (value ?? empty));
  return {
    textOf: (control) => JSON.stringify(normalize(read(control, props))),
    meaningOf: JSON.parse,
    equals: same,
    means: (text, value) => text === JSON.stringify(value),
    isUnfinished: () => false,
    allows: (value) => offers(value, props),
    // A control shows what it can in place of a value that it does not offer.
    writes: (value) => !offers(value, props),
    entriesOf: (value) => (value === null || value === false ? [] : [value].flat().map(String).sort()),
    carries(entries, value) {
      return same(this.entriesOf(value), entries);
    },
    normalize,
  };
}

/** The entries of the field named `field` in a form's data, without empty ones. A file is its name. */
export function entriesOf(form: HTMLFormElement, { sent }: Sample): string[] {
  const data = new FormData(form);
  return (sent ? [sent(data)] : data.getAll('field'))
    .map((entry) => entry?.name ?? entry)
    .filter(Boolean)
    .sort();
}
