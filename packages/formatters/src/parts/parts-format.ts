import type { EditableFormat, Format, ParseResult } from '../format/format.ts';
import { invalid, TEXT_LIMIT, tooLong, type Failure } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { within, type Bounds } from './bounds.ts';
import { editParts, type PartRules } from './edit-parts.ts';

/** What a date or a time format brings of its own. Its values are ISO strings. */
interface PartsDefinition extends Pick<Format<string>, 'step' | 'equals' | 'hints'> {
  bounds: Bounds;
  rules: PartRules;
  /** Gives `undefined` for a string that is not ISO. */
  write(value: string): string | undefined;
  read(text: string, committed: boolean): string | Failure;
}

export function partsFormat({ bounds, rules, write, read, ...rest }: PartsDefinition): EditableFormat<string> {
  // An owner's malformed value is shown as it is, so that the field can say what is wrong with it.
  const format = (value: string | null) => (typeof value === 'string' ? (write(value) ?? value) : '');

  function parse(text: string, committed: boolean): ParseResult<string> {
    if (text.length > TEXT_LIMIT) return invalid(tooLong(TEXT_LIMIT));
    if (!normalize(text).trim()) return { status: 'empty' };
    const value = read(text, committed);
    return typeof value === 'string' ? within(value, bounds, format) : value;
  }

  return {
    ...rest,
    format,
    parse: (text) => parse(text, true),
    parseDraft: (text) => parse(text, false),
    edit: (draft, change) => editParts(draft, change, rules),
  };
}
