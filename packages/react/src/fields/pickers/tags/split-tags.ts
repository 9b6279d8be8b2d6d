import { isColumn, splitOutsideQuotes } from '../../../controls/items/list-text.ts';
import { splitRecipients } from './mailbox.ts';

/** Commas and semicolons, in the scripts that have their own. A tab stands for a line break too. */
const ANY_SEPARATOR = /[\t,，、،;；؛]/;
const ENDS_IN_SEPARATOR = /[,，、،;；؛]$/;

/**
 * The same, less the commas that may belong to a number or a date: those of `1,000`, `,5`, `5,-` and `Jan 5, 2025`.
 * A comma that does not follow a letter is such a one if a digit or a dash comes next, or nothing yet.
 */
const SEPARATOR_OF_VALUES = /[\t;；؛]|(?<=\p{L})[,，、،]|[,，、،](?![\p{Nd}\p{Pd}]| *$)(?!(?<=\p{Nd}.) +\p{Nd})/u;

/** Of those commas, the ones that may separate after all: `10, 20` and `10,`. */
const LOOSE_COMMA = /[,，、،](?: +|$)/;

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export interface SplitOptions {
  separators?: readonly string[];
  /** Whether the field's format can read a text. Missing if the items are plain text. */
  canRead?(text: string): boolean;
  /** Whether a text passes as one item. */
  isItem(text: string): boolean;
}

type Split = (text: string, finished: boolean) => string[];

/** Makes the function that cuts a text into tags. */
export function tagSplitter(options: SplitOptions): Split {
  const split = splitterAtSeparators(options);
  const splitList: Split = (text, finished) => splitOutsideQuotes(text, finished, (rest) => split(rest, finished));
  if (options.separators || options.canRead) return splitList;

  return (text, finished) => {
    const inColumn = isColumn(text);
    return text.split('\t').flatMap((cell, index, { length }) => {
      const isEnded = finished || index < length - 1;
      // `Acme, Inc.` is one cell of a column. `a, b,` is a line of a list that wraps, and so is a line of addresses.
      const isWhole = inColumn && !ENDS_IN_SEPARATOR.test(cell.trim()) && !cell.includes('@');
      if (!ANY_SEPARATOR.test(cell) || (isWhole && options.isItem(cell.trim()))) return cell;
      return (isEnded && splitRecipients(cell)) || splitList(cell, isEnded);
    });
  };
}

function splitterAtSeparators({ separators, canRead }: SplitOptions): Split {
  if (separators) {
    const longestFirst = [...separators, '\t'].sort((a, b) => b.length - a.length);
    const given = new RegExp(longestFirst.map(escaped).join('|'));
    return (text) => text.split(given);
  }
  if (!canRead) return (text) => text.split(ANY_SEPARATOR);

  return (text, finished) =>
    text.split(SEPARATOR_OF_VALUES).flatMap((piece, index, { length }) => {
      const parts = piece.split(LOOSE_COMMA);
      if (parts.length === 1 || (!finished && index === length - 1) || canRead(piece.trim())) return piece;
      return parts.every((part) => !part.trim() || canRead(part.trim())) ? parts : piece;
    });
}
