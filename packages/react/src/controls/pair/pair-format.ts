import type { Format, Issue, ParseResult } from '@fieldwright/formatters';

export type Two<T> = [T, T];

/** What the two inputs of a field hold. `choice` says which value is meant, where the two could make more than one. */
export interface Parts<Part> {
  parts: Two<Part>;
  choice?: string;
}

/** Turns a value into two inputs and back, as a `Format` does for one. */
export interface PairFormat<T> {
  formats: Two<Format<string>>;
  /** What stands between the two texts when they are written as one. */
  separator: string;
  /** The time zone that the parts are in. A new one shows the same value with other parts. */
  zone?: string;
  /** Gives `undefined` for a value of another type. */
  split(value: unknown): Parts<string | null> | undefined;
  /** `exact` is the value that the parts were split from, which they may show rounded. */
  join(parts: Parts<string>, exact?: T): ParseResult<T>;
  /** The text for each input, if a pasted text holds both. */
  splitText(text: string): Parts<string> | undefined;
  /** The issue of an empty input beside a filled one. */
  missing(index: number): Issue;
  /** Says which input an issue is about, where its words do not. */
  locate?(issue: Issue, index: number): Issue;
  equals(a: T, b: T): boolean;
  /** What a native form submits, one text for each hidden input. */
  plainTexts(value: T): string[];
  /** A rule's bound, as the field writes values. */
  writeBound?(bound: unknown): string | undefined;
}

/** Calls a function for the first input and for the second. */
export const both = <T>(make: (index: 0 | 1) => T): Two<T> => [make(0), make(1)];

/** No two dates or times are longer than this, and every place in a paste is tried as the place to split it. */
export const LONGEST_PAIR = 200;

/** Each way to cut a text in two at a match of `separator`, which has the flag `g`. */
export const cutsOf = (text: string, separator: RegExp): Two<string>[] =>
  [...text.matchAll(separator)].map(({ 0: match, index }) => [text.slice(0, index), text.slice(index + match.length)]);
