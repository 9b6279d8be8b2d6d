import { editWithFlags, type KeyRules } from '../format/flag-keys.ts';
import type { BoundedFormat, Format, ParseResult } from '../format/format.ts';
import { invalid, TEXT_LIMIT, tooLong, type Failure } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { within, type Bounds } from './bounds.ts';
import { editParts, pasteInPlace, type PartRules } from './edit-parts.ts';

/** What a date or a time format brings of its own. Its values are ISO strings. */
interface PartsDefinition extends Pick<Format<string>, 'step' | 'equals' | 'hints'> {
  bounds: Bounds;
  rules: PartRules;
  /** Gives `undefined` for a string that is not ISO. */
  write(value: string): string | undefined;
  read(text: string, committed: boolean): string | Failure;
}

export function partsFormat({ bounds, rules, write, read, ...rest }: PartsDefinition): BoundedFormat<string> {
  // An owner's malformed value is shown as it is, so that the field can say what is wrong with it.
  const format = (value: string | null) => (typeof value === 'string' ? (write(value) ?? value) : '');

  function parse(text: string, committed: boolean): ParseResult<string> {
    if (text.length > TEXT_LIMIT) return invalid(tooLong(TEXT_LIMIT));
    if (!normalize(text).trim()) return { status: 'empty' };
    const value = read(text, committed);
    return typeof value === 'string' ? within(value, bounds, format) : value;
  }

  function meaningOf(text: string): string | null {
    const value = text.length <= TEXT_LIMIT && read(text, true);
    return typeof value === 'string' ? value : null;
  }

  const isValue = (text: string) => meaningOf(text) !== null;
  const partRules = { ...rules, parse: (text: string) => parse(text, true) };
  const keyRules: KeyRules = {
    ...partRules,
    separatorsStay: true,
    replacesAll: (pasted) => [...pasted].length > 1 && rules.whole(pasted) !== undefined,
    edit: (draft, change) => editParts(draft, change, partRules),
  };

  return {
    ...rest,
    format,
    parse: partRules.parse,
    parseDraft: (text) => parse(text, false),
    meaningOf,
    edit: (draft, change) => pasteInPlace(draft.text, change, isValue) ?? editWithFlags(draft, change, keyRules),
  };
}
