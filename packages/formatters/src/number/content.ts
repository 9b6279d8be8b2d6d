import { caretAfter, cellsOf, contentOf, draftAt, type Cell } from '../caret/cells.ts';
import type { Draft } from '../format/format.ts';
import { peel } from './peel.ts';
import { markSigns, normalizeNumber, scan } from './scan.ts';
import { readSeparators } from './separators.ts';
import type { Settings } from './settings.ts';
import { grouped, localDigits } from './write.ts';

/**
 * A number's content is settled when it is an optional minus, digits, and at most one decimal sign, the field's own.
 * Any other content is as typed: every character of it counts, and the field adds no group signs.
 */
export function isSettled(content: string, { decimalKey }: Settings): boolean {
  return /^\d*$/.test(content.replace(/^-/, '').replace(decimalKey, ''));
}

/** The content of a number on screen. Separators that can be read are settled as they read now. */
export function numberCells(text: string, settings: Settings, editEnd = Infinity): Cell[] {
  // A cell for each UTF-16 unit keeps the cells in step with the offsets of the normalized text.
  const all: Cell[] = [];
  for (const { char, start, end } of cellsOf(text, (shown) => normalizeNumber(shown, settings))) {
    for (let unit = 0; unit < char.length; unit++) all.push({ char: char[unit]!, start, end });
  }
  const normal = contentOf(all);
  let peeled = peel(normal, settings.own.written, settings, ['-', '']);
  if (/[^\d\s.,'٫٬]/.test(normal.slice(peeled.from, peeled.to)))
    peeled = peel(normal, settings.own.all(), settings, ['-', '']);
  const { from, lead } = peeled;
  let { to } = peeled;
  // A space that was typed after the digits is content; the one before a suffix is not.
  // Turkish has that space in the singular only.
  const size = normal.slice(from, to).replace(settings.decimalKey, '.');
  const spacesAt = (size: string) => normalizeNumber(settings.affixes(false, size, true)[1], settings).search(/\S|$/);
  const suffixSpace = normal[to] === ' ' ? Math.max(spacesAt('100'), spacesAt(size)) : 0;
  // An edit that stays before that space settles the number without it.
  while (from < to && normal[to] === ' ' && all[to]!.start < editEnd && normal[to + suffixSpace] === ' ') to++;

  const minus = lead
    ? all
        .slice(0, from)
        // The hyphen of `cabo-verdiano` is no minus.
        .filter((cell, index) => cell.char === '-' && !/^\p{L}-\p{L}/u.test(normal.slice(index - 1)))
        .slice(-lead.length)
    : [];
  const cells = all.slice(from, to);
  const body = markSigns(normal.slice(from, to), settings);
  const read = /^[\d.,' ٫٬]*$/.test(body) && readSeparators(body, settings, settings.maxFraction, false);
  if (!read || 'issue' in read) return [...minus, ...cells];
  const point = cells[read.point];
  if (point) point.char = settings.decimalKey;
  return [...minus, ...cells.filter((cell) => cell === point || /\d/.test(cell.char))];
}

/** Lays out content with the caret between its two parts: the locale's way if it can mean only one thing. */
export function show(before: string, after: string, settings: Settings): Draft {
  let content = before + after;
  let position = before.length;
  let settled = isSettled(content, settings);
  if (!settled && !content.endsWith(' ')) {
    const read = scan(content.trim(), settings);
    if (!('issue' in read) && read.simple && !read.unsettled && (read.whole || read.point >= 0)) {
      const sign = read.negative ? '-' : '';
      const digits = before.replace(/\D/g, '').length;
      const pastPoint =
        read.point >= 0 && digits >= read.whole.length && (digits > read.whole.length || /\d\D+$|^\D+$/.test(before));
      content = sign + read.whole + (read.point < 0 ? '' : settings.decimalKey) + read.fraction;
      position = sign.length + digits + +pastPoint;
      settled = true;
    }
  }
  if (!content) return draftAt('');

  const negative = content[0] === '-';
  const body = content.slice(+negative);
  const [whole = '', fraction] = body.split(settings.decimalKey);
  const [prefix, suffix] = settings.affixes(negative, settled ? `0${whole}.${fraction ?? ''}` : '100', true);
  const laidOut = settled
    ? grouped(whole, settings) + (fraction === undefined ? '' : settings.decimal + fraction)
    : body;
  const digits = localDigits(laidOut, settings);
  const cells = cellsOf(digits, (char) => (settled && char === settings.group ? '' : normalizeNumber(char, settings)));
  // A unit after typed text would be read with it: `5e` and `kg`, or `1.5′` and another `′`.
  const ending = !settled && /[^\d.,' ٫٬()+-]|[.,]\d+'$/.test(markSigns(body, settings)) ? '' : suffix;
  return draftAt(prefix + digits + ending, prefix.length + caretAfter(cells, position - +negative));
}
