/** An input cannot hold a line break, so two tabs stand for one. Any tab separates items. */
export const LINE_BREAK = '\t\t';

/** Whether a text was pasted as several lines, as a spreadsheet's column is. Each of its cells is then one item. */
export const isColumn = (text: string): boolean => text.split(LINE_BREAK).filter((line) => line.trim()).length > 1;

/** Stands for a quoted run while a text is split. One that the text has already counts as such a run. */
const STAND_IN = '\ufffc';

/** `"Doe, Bo"` and `“Doe, Bo”`, and before an address `'Doe, Bo'`. A quote opens only at the start of a word: not in `5"`. */
const QUOTED = /\ufffc|(?<=^|[\s,，、،;；؛])(?:"(?:\\.|[^"\\\t])*"|“[^“”\t]*”|'[^'\t]*'(?= *<))/g;

/** A quote that the person is still typing. */
const UNCLOSED = /(?<=^|[\s,，、،;；؛])["“][^"“”\t]*$/;

/** Splits a text with `split`, but never inside quotes. The pieces keep their quotes. */
export function splitOutsideQuotes(text: string, finished: boolean, split: (text: string) => string[]): string[] {
  const runs: string[] = [];
  const masked = text.replace(QUOTED, (run) => (runs.push(run), STAND_IN));
  const openAt = finished ? -1 : masked.search(UNCLOSED);
  const pieces = split(openAt < 0 ? masked : masked.slice(0, openAt));
  if (openAt >= 0) pieces.push(pieces.pop() + masked.slice(openAt));
  let next = 0;
  return pieces.map((piece) => piece.replaceAll(STAND_IN, () => runs[next++]!));
}

/** What is inside the quotes, if they stand around the whole text. */
export const insideQuotes = (text: string): string | undefined => /^["“]([^"“”]+)["”]$/.exec(text)?.[1];
