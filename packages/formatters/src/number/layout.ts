import { caretAfter, cellsOf, draftAt } from '../caret/cells.ts';
import type { Draft } from '../format/format.ts';
import { isSettled, takesPrefix, takesSuffix, type Content } from './content.ts';
import { ANY_SIZE } from './look.ts';
import { isStopInDoubt } from './money-marks.ts';
import { startsWithStopOf } from './own-text.ts';
import { scan, type Scanned } from './scan.ts';
import type { Settings } from './settings.ts';
import { digitsIn, isNumeric, normalizeNumber } from './signs.ts';
import { grouped, localDigits } from './write.ts';

/** Puts content on screen: the locale's way if it can mean only one thing, and otherwise as typed. */
export function layOut(content: Content, settings: Settings): Draft {
  const [before, after] = settleIfCertain(content, settings);
  const text = before + after;
  if (!text) return draftAt('');

  const settled = isSettled(text, settings);
  const hasPrefix = takesPrefix(text, settings);
  // The minus moves into the prefix, where the locale has a place for it.
  const negative = hasPrefix && text[0] === '-';
  const body = text.slice(+negative);
  const [whole = '', fraction] = body.split(settings.decimalKey);
  // Groups of two would show `700.000` as `7,00.000`, and hide that it looks like a thousand.
  const looksLikeThousand = whole.length < 4 && fraction?.length === 3 && settings.maxFraction < 3;
  const decimals = fraction === undefined ? '' : settings.decimal + fraction;
  const digits = localDigits(
    settled ? (looksLikeThousand ? whole : grouped(whole, settings)) + decimals : body,
    settings,
  );

  let [prefix, suffix] = settings.affixes(negative, settled ? `0${whole}.${fraction ?? ''}` : ANY_SIZE, true);
  if (!hasPrefix) prefix = '';
  // Before a word, the minus of `5-` would become a hyphen.
  if (!takesSuffix(text, settings) || (/-[ )]*$/.test(body) && /\p{L}/u.test(suffix))) suffix = '';
  // A full stop straight after the prefix may be read as the symbol's own: `Rs.5`, `$.700`, `US$. dollars`.
  const [symbol, rest] = [normalizeNumber(prefix, settings), normalizeNumber(digits + suffix, settings)];
  if (startsWithStopOf(symbol, rest) || isStopInDoubt(symbol, body, settings)) prefix += '\u00a0';

  const cells = cellsOf(digits, (char) => (settled && char === settings.group ? '' : normalizeNumber(char, settings)));
  return draftAt(prefix + digits + suffix, prefix.length + caretAfter(cells, before.length - +negative));
}

function settleIfCertain(content: Content, settings: Settings): Content {
  const text = content.join('');
  const mayStartGroup = /\d $/.test(text) && isNumeric(text.replace(/^-/, ''), settings);
  if (mayStartGroup || isSettled(text, settings)) return content;
  const read = scan(text.trim(), settings);
  if ('issue' in read || read.hasEnding || !read.written) return content;
  if (!read.unsettled) return settle(read, content, settings);
  // The separator of `Rs 1,23` stays as typed, but the field writes its own symbol.
  return content[1] ? content : [(read.negative ? '-' : '') + read.written, ''];
}

/** A number as settled content. The caret stays behind as many digits as in the content that it was read from. */
export function settle(
  { negative, whole, fraction, point }: Pick<Scanned, 'negative' | 'whole' | 'fraction' | 'point'>,
  [before, after]: Content,
  { decimalKey }: Settings,
): Content {
  const text = (negative ? '-' : '') + whole + (point < 0 ? '' : decimalKey) + fraction;
  const digits = digitsIn(before).length;
  const isPastPoint = digits > whole.length || (digits === whole.length && /^\d/.test(after));
  const caret = after ? +negative + digits + +isPastPoint : text.length;
  return [text.slice(0, caret), text.slice(caret)];
}
