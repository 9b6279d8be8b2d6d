import type { Format, Issue } from '@fieldwright/formatters';
import { issue, plainEdit, TEXT_LIMIT, tooLong } from '@fieldwright/formatters/internal';
import type { ItemReader } from './item-reader.ts';
import { insideQuotes, LINE_BREAK } from './list-text.ts';

/** The most items that a person can add to a field. */
export const MOST_ITEMS = 1000;

/** The longest text that the input takes, and so the longest paste. */
const LONGEST_TEXT = 50_000;

export const tooManyItems = (max: number): Issue => issue('item-limit', 'No more than {max} can be added', { max });

/** What a field makes of some texts. */
export interface Taken<T> {
  added: T[];
  /** The texts that gave no item. */
  left: string[];
  /** Why the first of those gave none. */
  issue?: Issue;
  /** An item that was entered again. */
  repeated?: { item: T };
}

/** The quotes of `"Acme, Inc."` only keep it whole. Around a text with no separator, they are part of the item. */
function withoutQuotes<T>(reader: ItemReader<T>, text: string): string {
  const inside = insideQuotes(text)?.trim();
  return inside && reader.split(inside, true).length > 1 ? inside : text;
}

/** Reads each text as an item to add to a list. */
export function takeItems<T>(reader: ItemReader<T>, items: readonly T[], texts: string[]): Taken<T> {
  const taken: Taken<T> = { added: [], left: [] };
  const known = new Map(items.map((item) => [reader.keyOf(item), { item }]));
  const leave = (text: string, issue: Issue) => {
    taken.left.push(text);
    taken.issue ??= issue;
  };
  for (const text of texts.map((one) => one.trim()).filter(Boolean)) {
    const result = text.length > TEXT_LIMIT ? { issue: tooLong(TEXT_LIMIT) } : reader.read(withoutQuotes(reader, text));
    if ('issue' in result) {
      leave(text, result.issue);
      continue;
    }
    const key = reader.keyOf(result.value);
    if (known.has(key)) taken.repeated ??= known.get(key);
    else if (items.length + taken.added.length >= MOST_ITEMS) leave(text, tooManyItems(MOST_ITEMS));
    else {
      known.set(key, { item: result.value });
      taken.added.push(result.value);
    }
  }
  return taken;
}

/** The format of the input, which holds text that is not an item yet. `refusePaste` sees the text that a paste would leave. */
export function entryFormat(refusePaste: (text: string) => Issue | undefined): Format<string> {
  return {
    // Each line break of a paste takes two characters.
    textLimit: LONGEST_TEXT * 2,
    format: (text) => text ?? '',
    parse: (value) => ({ status: 'valid', value }),
    edit(draft, change) {
      if (change.text.length > LONGEST_TEXT) return { refused: tooLong(LONGEST_TEXT) };
      // The space that follows a comma belongs to no item.
      if (!draft.text && change.text === ' ') return draft;
      const next = plainEdit(draft, { ...change, text: change.text.replace(/[\r\n\u2028\u2029]+/g, LINE_BREAK) });
      const refused = change.kind === 'insert' && change.text ? refusePaste(next.text) : undefined;
      return refused ? { refused } : next;
    },
  };
}
