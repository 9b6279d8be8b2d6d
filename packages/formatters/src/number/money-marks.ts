import { normalize } from '../text/normalize.ts';
import { currencyDigits } from './currencies.ts';
import { ANY_SIZE } from './look.ts';
import type { Peeled } from './peel.ts';
import type { Settings } from './settings.ts';
import { CERTAIN_DECIMAL } from './signs.ts';

/** Whole units, a mark, and cents: `8€90`, `12 euros 50`, `64:50`. A lone letter is no mark, since `1k50` is not 1.50. */
const MARK_BEFORE_CENTS = /^([\d.,' ]*\d)( ?)([:\p{Sc}]|\p{L}{2,})\.?( ?)(\d\d?)$/u;

/** Rewrites an amount that has its currency, or the Swedish colon, in place of the decimal sign. */
export function markAsDecimalSign(body: string, peeled: Peeled, words: string[], settings: Settings) {
  const { currency } = settings;
  const [, whole, spaceBefore, mark, spaceAfter, cents] = (currency && MARK_BEFORE_CENTS.exec(body)) || [];
  if (!mark || peeled.trail || peeled.closing || currencyDigits(currency) !== 2) return undefined;
  // `$10 $20` is two prices. Where the symbol comes first, `2 $50` is a count and a price.
  const isTwoNumbers = peeled.hasOwnText || (spaceBefore && !spaceAfter && prefixOf(settings));
  const isDecimalSign = mark === ':' ? currency === 'SEK' : words.includes(mark) && !isTwoNumbers;
  return isDecimalSign ? whole + CERTAIN_DECIMAL + cents : undefined;
}

/**
 * Whether a full stop between the symbol and the digits may be a part of either. That is so in `USD.50` and `₹.50`,
 * and in `€.150`, which has too many digits for cents. In `Rs.50` and `INR.500` it ends the symbol. The comma of
 * `Rs,500` may be a slip for that full stop.
 */
export function isStopInDoubt(beforeBody: string, body: string, settings: Settings): boolean {
  const { currency, maxFraction } = settings;
  if (!currency) return false;
  const isTooLongForCents = /^[.,][1-9]\d{2,}$/.test(body) && body.length - 1 > maxFraction;
  if (isTooLongForCents && /\p{Sc}$/u.test(beforeBody)) return true;
  if (/^,[1-9]\d*$/.test(body)) return /\p{L}$/u.test(beforeBody) && (isTooLongForCents || settings.decimalKey !== ',');
  return (
    [`${currency}.`, '₹.'].some((symbol) => beforeBody.toUpperCase().endsWith(symbol)) &&
    /^\d+$/.test(body) &&
    body.length <= currencyDigits(currency) &&
    !prefixOf(settings).endsWith('.')
  );
}

/** These have cents, but their prices are mostly whole, and are often closed with a dash. */
const CLOSES_WITH_DASH = /ARS|CNY|COP|CZK|HUF|IDR|TWD/;

/** Whether a dash closes amounts of this currency, as in `¥48,000-`. It is the custom where there are no cents. */
export function dashMayClose({ currency, affixes }: Settings): boolean {
  const writesMinusLast = normalize(affixes(true, ANY_SIZE, false)[1]).endsWith('-');
  return !!currency && (!currencyDigits(currency) || CLOSES_WITH_DASH.test(currency)) && !writesMinusLast;
}

/** Whether the dash of `Rs-500` or `Rp - 500` may only join the symbol to the amount. In `Rs. -500` it is a minus. */
export function dashMayJoin(text: string, { affixes }: Settings): boolean {
  return /^(rs|re|rp|tk)(\.?-|\.? - )\d/i.test(text) && affixes(true, ANY_SIZE, true)[0].startsWith('-');
}

/** The two amounts that a text may be where a local custom gives a dash or an `e` another meaning. */
export function readingsByCustom(signs: string, body: string, settings: Settings): [string, string] | undefined {
  const { currency, decimal, options } = settings;
  // Swiss and German prices have a dash for "no whole units": `Fr. -.50`, `-,99 €`.
  const dashMayBeZero = currency === 'CHF' || (currency === 'EUR' && /^de\b/i.test(options.locale ?? ''));
  if (dashMayBeZero && signs === '-#' && /^[.,٫](?!00)\d\d$/.test(body)) {
    const amount = `0${decimal}${body.slice(1)}`;
    return [amount, `-${amount}`];
  }
  // `8e50` is how `8€50` is typed on a keyboard without the sign.
  if (currency !== 'EUR' || !/^\d+e\d\d$/i.test(body)) return undefined;
  const sign = /[-(]/.test(signs) ? '-' : '';
  return [sign + body.replace(/e/i, decimal), sign + body.replace(/e/i, 'e+')];
}

const prefixOf = ({ affixes }: Settings) => normalize(affixes(false, ANY_SIZE, true)[0]);
