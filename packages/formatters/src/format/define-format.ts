import { caretAfter, cellsOf, contentAround, contentOf, draftAt } from '../caret/cells.ts';
import { findRefused, matcher, type CharacterTest } from '../text/characters.ts';
import type { Change, Draft, EditableFormat, Format, Issue, ParseResult, Refusal } from './format.ts';
import { invalid, notAllowed, TEXT_LIMIT, tooLong, unreadable } from './result.ts';

/** What `defineFormat` takes: a `Format` whose functions never see an empty value or an empty text. */
export interface FormatDefinition<T> extends Omit<Format<T>, 'format'> {
  /** Returns the display text, shown when the field is not being edited. */
  format(value: T): string;
  /** Changes typed or pasted text before `allow` tests it, for example to upper case. */
  prepare?(text: string): string;
  /** The characters that may be entered. A keystroke or a paste with any other character is refused completely. */
  allow?: CharacterTest;
  /** The characters that `arrange` adds, such as spaces. Backspace, Delete and the caret skip them. */
  decoration?: CharacterTest;
  /** Adds the decoration to the content after each edit. Default: the text stays as typed. */
  arrange?(content: string): string;
  /**
   * Receives the content after a keystroke or a paste. Return an issue to refuse that edit. Deleting is never refused.
   */
  refuse?(content: string): Issue | undefined;
}

/**
 * Creates a full format from a definition. It handles empty text and values, the length limit, the character filter,
 * and a `parse` that throws.
 */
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
      return invalid(unreadable());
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
