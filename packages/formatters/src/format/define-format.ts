import { caretAfter, cellsOf, contentAround, contentOf, draftAt } from '../caret/cells.ts';
import { findRefused, matcher, type CharacterTest } from '../text/characters.ts';
import type { Change, Draft, EditableFormat, Format, Issue, ParseResult, Refusal } from './format.ts';
import { invalid, issue, notAllowed, TEXT_LIMIT, tooLong } from './result.ts';

/** What `defineFormat` takes: a `Format` whose functions never see an empty value or an empty text. */
export interface FormatDefinition<T> extends Omit<Format<T>, 'format'> {
  /** The text at rest. */
  format(value: T): string;
  /** Rewrites a key or a paste before `allow` sees it: to change its case, say. */
  prepare?(text: string): string;
  /** The characters that may be entered. A key or a paste with any other is refused whole. */
  allow?: CharacterTest;
  /** The characters that `arrange` adds. Backspace and Delete act through them, and the caret ignores them. */
  decoration?: CharacterTest;
  /** Lays the content out after each edit, adding decoration. Default: the text stays as typed. */
  arrange?(content: string): string;
  /** Refuses a key or a paste for the content that it would leave, such as too much. Deleting is never refused. */
  refuse?(content: string): Issue | undefined;
}

/** Completes a format: empty text and values, the length limit, a character filter, and a `parse` that never throws. */
export function defineFormat<T>(definition: FormatDefinition<T>): EditableFormat<T> {
  const { prepare, allow, refuse, decoration, arrange = (content) => content, ...format } = definition;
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
    if (change.text.length > textLimit) return { refused: tooLong(textLimit) };
    const entered = prepare?.(change.text) ?? change.text;
    // Text copied from a table or a document brings outer white space, which is no reason to refuse it.
    const padded = change.kind === 'insert' && findRefused(entered, allow) !== undefined;
    const inserted = contentOf(cells(padded ? entered.trim() : entered));
    const refused = findRefused(inserted, allow);
    if (refused !== undefined) return { refused: notAllowed(refused) };
    const [before, after] = contentAround(cells(draft.text), change);
    const content = before + inserted + after;
    const unfit = inserted && refuse?.(content);
    if (unfit) return { refused: unfit };
    const text = content && arrange(content);
    return draftAt(text, caretAfter(cells(text), (before + inserted).length));
  }

  return { edit, ...format, parse, format: (value) => (value == null ? '' : format.format(value)) };
}
