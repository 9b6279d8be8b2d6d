import type { Change, Draft } from '../format/format.ts';

/**
 * The caret model of every format. Each character on screen is content or decoration. An edit is applied to the
 * content alone, the format lays the content out again, and the caret returns to the content that it stood behind.
 *
 * A cell is one character of content and its place in the text.
 */
export interface Cell {
  char: string;
  start: number;
  end: number;
}

/** Finds the content of a text. `read` gives a character's content, or `''` for decoration. */
export function cellsOf(text: string, read: (char: string, offset: number) => string): Cell[] {
  const cells: Cell[] = [];
  let start = 0;
  for (const shown of text) {
    const char = read(shown, start);
    const end = start + shown.length;
    if (char) cells.push({ char, start, end });
    start = end;
  }
  return cells;
}

/** The content that a change leaves on its two sides. Backspace and Delete reach through decoration. */
export function contentAround(cells: Cell[], { kind, start, end }: Change): [before: string, after: string] {
  const before = cells.filter((cell) => cell.end <= start);
  const after = cells.filter((cell) => cell.start >= end);
  if (before.length + after.length === cells.length) {
    if (kind === 'backward') before.pop();
    if (kind === 'forward') after.shift();
  }
  return [contentOf(before), contentOf(after)];
}

export const contentOf = (cells: Cell[]): string => cells.map((cell) => cell.char).join('');

/** The offset behind the first `length` units of content; for none, the offset of the first content. */
export function caretAfter(cells: Cell[], length: number): number {
  let caret = cells[0]?.start ?? 0;
  for (const cell of cells) {
    if (length <= 0) break;
    length -= cell.char.length;
    caret = cell.end;
  }
  return caret;
}

export const draftAt = (text: string, caret = text.length): Draft => ({ text, start: caret, end: caret });
