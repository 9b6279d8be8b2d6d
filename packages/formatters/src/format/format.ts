/** Why a text or a value is not accepted. */
export interface Issue {
  /** Names the cause, such as `too-large`. Translations are looked up by it. */
  code: string;
  /** What the person should do, in English. */
  message: string;
  /** The facts that a translation needs. */
  params?: Record<string, unknown>;
}

/** What a text means. `incomplete`: more typing can make it valid. */
export type ParseResult<T> =
  { status: 'valid'; value: T } | { status: 'empty' } | { status: 'incomplete' | 'invalid'; issue: Issue };

/** The text being edited and its selection, in UTF-16 offsets. */
export interface Draft {
  text: string;
  start: number;
  end: number;
  /** What the format remembers from one edit to the next. Pass it back untouched. */
  state?: unknown;
}

/** An edit as the person made it: `text` takes the place of the draft's range from `start` to `end`. */
export interface Change {
  /**
   * `key`: one typed character. `decimalKey`: the numpad's decimal key. `insert`: a paste, a drop, autofill or any
   * other text that arrives at once. `backward` and `forward`: Backspace and Delete at a caret. `remove`: a selection
   * is deleted.
   */
  kind: 'key' | 'decimalKey' | 'insert' | 'backward' | 'forward' | 'remove';
  start: number;
  end: number;
  text: string;
  /** The text is an `insert` that the person did not enter, such as autofill. */
  autofill?: boolean;
}

/** An edit that changes nothing, and why. */
export interface Refusal {
  refused: Issue;
  /**
   * The draft with the invalid character inserted. A field shows it with its error, unless `invalidKeys` is `'refuse'`.
   * Omit it to block the character, as a filter or a length limit does.
   */
  flagged?: Draft;
}

/** Attributes that suit an input holding this format. */
export interface InputHints {
  inputMode?: 'text' | 'decimal' | 'numeric' | 'tel' | 'email' | 'url' | 'search';
  autoComplete?: string;
  autoCapitalize?: 'none' | 'characters' | 'words' | 'sentences';
  spellCheck?: boolean;
  dir?: 'ltr' | 'rtl';
  placeholder?: string;
}

/** Turns a value into text and back. Only `format` and `parse` are needed. */
export interface Format<T> {
  /** Returns the display text, shown when the field is not being edited. `null` gives `''`. */
  format(value: T | null): string;
  /** Reads any text. Never throws. */
  parse(text: string): ParseResult<T>;
  /** The text while the field has focus. Default: the result of `format`. */
  editText?(value: T): string;
  /** Parses text during editing, if `parse` would correct it (by clamping, for example). Default: `parse`. */
  parseDraft?(text: string): ParseResult<T>;
  /** Applies an edit. Default: the text changes as it would in a plain input. */
  edit?(draft: Draft, change: Change): Draft | Refusal;
  /** Moves the draft one step up or down. Gives `undefined` where there is nothing to step. */
  step?(draft: Draft, direction: 1 | -1, large: boolean): Draft | undefined;
  /** Whether two values are the same. Default: they are identical, or are objects with the same plain text. */
  equals?(a: T, b: T): boolean;
  /** What a native form submits. Default: a primitive as a string, and an object as the result of `format`. */
  plainText?(value: T): string;
  /** The longest text that a field takes, in UTF-16 units. Default: 1,000. */
  textLimit?: number;
  /** Attributes that suit an input holding this format. */
  hints?: InputHints;
}

/** A format that brings its own editing, as every built-in one does. */
export interface EditableFormat<T> extends Format<T> {
  edit(draft: Draft, change: Change): Draft | Refusal;
}

/** A built-in format that has bounds. Not a public API. */
export interface BoundedFormat<T> extends EditableFormat<T> {
  /** The number, date or time that a text names, even out of bounds. Gives `null` for a text that names none. */
  meaningOf(text: string): string | null;
}

/** What a number format makes of a paste that has more fraction digits than it takes. Not a public API. */
export interface RoundedDraft extends Draft {
  rounded?: boolean;
}
