import { cellsOf, contentOf, type Cell } from '../caret/cells.ts';
import { ANY_SIZE } from './look.ts';
import { readOwnLayout, type OwnLayout } from './own-layout.ts';
import { startsWithStopOf } from './own-text.ts';
import { readSeparators } from './separators.ts';
import type { Settings } from './settings.ts';
import { isNumeric, normalizeNumber, withCertainSigns } from './signs.ts';

/**
 * A number's content is what the person entered, without the symbol, unit and group signs that the field added.
 *
 * Content is *settled* when it is an optional minus, digits, and at most one decimal sign, the field's own: `-1234.5`.
 * The field groups it. Any other content is shown *as typed*, and every character of it counts: `1,23`, `5e3`, `3/4`.
 */
export type Content = [beforeCaret: string, afterCaret: string];

export function isSettled(content: string, { decimalKey }: Settings): boolean {
  return /^\d*$/.test(content.replace(/^-/, '').replace(decimalKey, ''));
}

/** A caret before the minus acts as if it stood behind it. */
export const skipMinus = ([before, after]: Content): Content =>
  !before && after[0] === '-' ? ['-', after.slice(1)] : [before, after];

const withoutSigns = (content: string) => content.replace(/[-+()]/g, '');

/** The field writes its prefix only before the start of a number. In `Rs` or `€50` it would be a second symbol. */
export const takesPrefix = (content: string, settings: Settings): boolean =>
  isNumeric(withoutSigns(content).slice(0, 1), settings);

/** The field writes its suffix only after a number. After letters it would be read with them: `5k` and `m`. */
export const takesSuffix = (content: string, settings: Settings): boolean => isNumeric(withoutSigns(content), settings);

/** The minus in a prefix such as `-US$` or `CHF-`. The hyphen of `cabo-verdiano` is none. */
const MINUS_IN_PREFIX = /^-|-(?!\p{L})/u;

/**
 * Finds the content of the text on screen. Separators that can be read are settled as they read now.
 * A space typed after the digits counts only for an edit that reaches it, so `editEnd` is where the edit ends.
 */
export function numberCells(text: string, settings: Settings, editEnd = Infinity): Cell[] {
  const own = readOwnLayout(text, settings);
  if (own) return cellsOfOwnLayout(text, own, settings);

  // A cell for each UTF-16 unit keeps the cells in step with the offsets of the normalized text.
  const all: Cell[] = [];
  for (const { char, start, end } of cellsOf(text, (shown) => normalizeNumber(shown, settings))) {
    for (let unit = 0; unit < char.length; unit++) all.push({ char: char[unit]!, start, end });
  }
  const normal = contentOf(all);
  const [prefix, suffix, negative] = affixesOnScreen(normal, settings);
  const minus = negative ? [all[prefix.search(MINUS_IN_PREFIX)]!] : [];
  const cells = all.slice(prefix.length, all.length - suffix.length);
  while (cells[0]?.char === ' ') cells.shift();
  while (cells.at(-1)?.char === ' ' && cells.at(-1)!.start >= editEnd) cells.pop();

  const body = contentOf(cells);
  const read =
    isNumeric(body, settings) && readSeparators(withCertainSigns(body, settings), settings, settings.maxFraction);
  if (!read || 'issue' in read) return [...minus, ...cells];
  const point = cells[read.point];
  if (point) point.char = settings.decimalKey;
  return [...minus, ...cells.filter((cell) => cell === point || /\d/.test(cell.char))];
}

function cellsOfOwnLayout(text: string, { from, to }: OwnLayout, { group, decimal, decimalKey }: Settings): Cell[] {
  return cellsOf(text, (char, offset) => {
    if (offset < from || offset >= to || char === group) return '';
    return char === decimal ? decimalKey : char;
  });
}

/** The prefix and suffix that the field wrote around a normalized text, and whether they are a negative number's. */
function affixesOnScreen(text: string, settings: Settings): [prefix: string, suffix: string, negative: boolean] {
  const { decimalKey } = settings;
  const size = `0${text.replace(/\D/g, (char) => (char === decimalKey ? '.' : ''))}`;
  let prefixAlone: [string, string, boolean] | undefined;
  for (const negative of text.includes('-') ? [true, false] : [false]) {
    // Settled content has the plural form of its size. Content as typed has the usual form.
    for (const form of [size, ANY_SIZE]) {
      const [prefix = '', suffix = ''] = settings
        .affixes(negative, form, true)
        .map((affix) => normalizeNumber(affix, settings));
      const rest = text.slice(prefix.length);
      if (!text.startsWith(prefix) || startsWithStopOf(prefix, rest)) continue;
      if (rest.endsWith(suffix) && takesSuffix(rest.slice(0, rest.length - suffix.length), settings)) {
        return [prefix, suffix, negative];
      }
      if (takesPrefix(rest, settings)) prefixAlone ??= [prefix, '', negative];
    }
  }
  return prefixAlone ?? ['', '', false];
}
