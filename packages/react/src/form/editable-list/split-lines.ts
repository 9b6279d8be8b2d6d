const LINE_BREAK = /[\n\v\f\r\u0085\u2028\u2029]/;

/** The rows that one row becomes. */
export interface Split {
  texts: string[];
  /** Which of them carries on as the row itself, with its id and whatever else it holds. */
  own: number;
  /** Where the inserted text ends, in the last of them. */
  caret: number;
}

const linesOf = (text: string) => text.split(LINE_BREAK).filter((line) => line.trim());

/** Inserts text between two parts of a row, as an editor does, less blank lines. `undefined`: it stays one row. */
export function splitLines(before: string, inserted: string, after: string): Split | undefined {
  const texts = linesOf(before + inserted + after);
  if (!LINE_BREAK.test(inserted) || texts.length < 2) return undefined;
  const last = texts.length - 1;
  const lastLine = inserted.split(LINE_BREAK).at(-1)!;
  // After a final line break with nothing behind it, the caret is at the end of the line before.
  const caret = (lastLine + after).trim() ? lastLine.length : texts[last]!.length;
  return { texts, own: !before.trim() && after.trim() ? last : 0, caret };
}
