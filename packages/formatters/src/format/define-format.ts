import { caretAfter, cellsOf, contentAround, contentOf, draftAt } from '../caret/cells.ts';
import { findRefused, matcher, type CharacterTest } from '../text/characters.ts';
import type { Change, Draft, EditableFormat, Format, ParseResult, Refusal } from './format.ts';
import { invalid, issue, notAllowed, TEXT_LIMIT, tooLong } from './result.ts';

/** What `defineFormat` takes: a `Format` whose functions never see an empty value or an empty text. */
export interface FormatDefinition<T> extends Omit<Format<T>, 'format'> {
  /** The text at rest. */
  format(value: T): string;
  /** The characters that may be entered. A key or a paste with any other is refused whole. */
  allow?: CharacterTest;
  /** The characters that `arrange` adds. Backspace and Delete act through them, and the caret ignores them. */
  decoration?: CharacterTest;
  /** Lays the content out after each edit, adding decoration. Default: the text stays as typed. */
  arrange?(content: string): string;
}

/** Completes a format: empty text and values, the length limit, a character filter, and a `parse` that never throws. */
export function defineFormat<T>(definition: FormatDefinition<T>): EditableFormat<T> {
  const { allow, decoration, arrange = (content) => content, ...format } = definition;
  const { textLimit = TEXT_LIMIT } = format;
  const isDecoration = decoration ? matcher(decoration) : () => false;
  const cells = (text: string) => cellsOf(text, (char) => (isDecoration(char) ? '' : char));

  function parse(text: string): ParseResult<T> {
    if (text.length > textLimit) return invalid(tooLong(textLimit));
    if (!text.trim()) return { status: 'empty' };
    try {
      return format.parse(text);
    } catch {
      return invalid(issue('unreadable', 'Check what you entered'));
    }
  }

  function edit(draft: Draft, change: Change): Draft | Refusal {
    // Text copied from a table or a document brings outer white space, which is no reason to refuse it.
    const padded = change.kind === 'insert' && findRefused(change.text, allow) !== undefined;
    const inserted = contentOf(cells(padded ? change.text.trim() : change.text));
    const refused = findRefused(inserted, allow);
    if (refused !== undefined) return { refused: notAllowed(refused) };
    const [before, after] = contentAround(cells(draft.text), change);
    const content = before + inserted + after;
    const text = content && arrange(content);
    return draftAt(text, caretAfter(cells(text), (before + inserted).length));
  }

  return { edit, ...format, parse, format: (value) => (value == null ? '' : format.format(value)) };
}
