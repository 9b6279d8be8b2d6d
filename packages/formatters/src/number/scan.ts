import { incomplete, invalid, type Failure } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { ambiguousDash, ambiguousEither, notANumber, unfinishedNumber, wrongCurrency } from './issues.ts';
import { ANY_SIZE } from './look.ts';
import { dashMayClose, dashMayJoin, isStopInDoubt, markAsDecimalSign, readingsByCustom } from './money-marks.ts';
import { peel } from './peel.ts';
import { bothReadings, readSeparators, type Mantissa } from './separators.ts';
import type { Settings } from './settings.ts';
import { hasDigit, withCertainSigns } from './signs.ts';
import { localDigits } from './write.ts';

/** The parts of a written number, before any rounding or limit. It may have no digits yet. */
export interface Scanned extends Mantissa {
  negative: boolean;
  /** The power of ten of its exponent or abbreviation. */
  shift: number;
  /** Its digits and separators, as written. */
  written: string;
  /** It has an exponent, an abbreviation, a closing mark, or a sign after its digits. */
  hasEnding: boolean;
}

/** Digits and separators, then an exponent or an abbreviation. */
const BODY = /^([\d.,' ٫٬]*?)(?:e([+-]?\d*)| ?([kmb]))?$/i;
/** The signs that may stand around a number, which is written as `#`. An open parenthesis is unfinished. */
const SIGN_PATTERNS = ['#', '-#', '+#', '#-', '(#)', '(#'];
/** The dash in `20 Fr.-` closes the amount. After cents it may also be a minus that follows `kr.`. */
const DASH_AFTER_SYMBOL = /\p{L}\. ?-$/u;

/** Takes a normalized, trimmed text apart. */
export function scan(text: string, settings: Settings): Scanned | Failure {
  const { own, currency, style } = settings;
  const usual = scanWith(own.written, text, settings);
  // These may be the unit, however the field writes it: `5m` and `(5m)` are in metres, and `6'` is six feet.
  const mayBeUnit = style === 'unit' && /[kmb']\W*$/i.test(text);
  if (usual && !mayBeUnit) return usual;

  const { words, fold, isOtherCurrency } = own.all();
  const folded = fold(text);
  const scanned = scanWith(words, folded, settings);
  // Where the currency's symbol is `K`, as in Zambia, `45k` is still not 45.
  const mayBeThousands = currency && /\dk$/.test(text);
  // The hyphen of `5 US-`, which may be `5 US-Dollar` cut short, is no minus.
  const endsInHyphen = /\p{L}-$/u.test(folded) && endsInUnfinishedWord(folded, words, settings);
  if (scanned && !mayBeThousands && !endsInHyphen) return scanned;

  const { from, to } = peel(folded, words, settings);
  const issue = isOtherCurrency?.(folded.slice(from, to), folded) ? wrongCurrency(currency) : notANumber();
  return endsInUnfinishedWord(folded, words, settings) ? incomplete(issue) : invalid(issue);
}

/** Gives `undefined` if the text holds something that is neither a part of a number nor one of `words`. */
function scanWith(words: string[], text: string, settings: Settings): Scanned | Failure | undefined {
  const peeled = peel(text, words, settings);
  const { from, to, lead, trail, closing } = peeled;
  const written = text.slice(from, to);
  const body = withCertainSigns(written, settings);
  const withCents = markAsDecimalSign(body, peeled, words, settings);
  const [match, digits = '', exponent, abbreviation] = BODY.exec(withCents ?? body) ?? [];
  if (match === undefined || (abbreviation && !settings.options.abbreviations)) return undefined;

  const signs = `${lead}#${trail}`;
  const hasShift = match !== digits;
  if ((hasShift || closing) && !hasDigit(digits)) return undefined;
  if (!SIGN_PATTERNS.includes(signs)) return invalid(notANumber());
  if (isStopInDoubt(text.slice(0, from), body, settings)) return bothReadings('', body.replace(/^[.,]/, ''), settings);
  const readings = readingsByCustom(signs, body, settings);
  if (readings) return invalid(ambiguousEither(...readings));
  if (abbreviation && startsSuffix(text.slice(to - 2), settings)) return incomplete(unfinishedNumber());

  const scale = abbreviation ? 3 * ('kmb'.indexOf(abbreviation.toLowerCase()) + 1) : 0;
  const mantissa =
    /[.,٫]/.test(closing) && !hasShift
      ? readBeforeClosingMark(digits, closing, settings)
      : readSeparators(digits, settings, settings.maxFraction + scale, exponent !== undefined);
  if ('issue' in mantissa) return mantissa;

  const { fraction } = mantissa;
  // `8€9` may be on its way to `8€90`, or be meant as `8€09`.
  const lacksDigit = (exponent !== undefined && !hasDigit(exponent)) || (withCents && fraction.length < 2);
  if (signs === '(#' || lacksDigit) return incomplete(unfinishedNumber());
  const mayClose = fraction ? DASH_AFTER_SYMBOL.test(text) : signs === '#-' && dashMayClose(settings);
  if (mayClose || dashMayJoin(text, settings)) {
    return invalid(ambiguousDash(localDigits(written, settings)));
  }
  return {
    ...mantissa,
    // No digit can follow a number that has its unit behind it.
    unsettled: mantissa.unsettled && to === text.length,
    negative: /[-(]/.test(signs),
    shift: scale || Number(exponent ?? 0),
    written,
    hasEnding: hasShift || !!(trail || closing),
  };
}

/** Whether a text's ending is the start of the field's own suffix. `5 k` may be `5 kg` cut short, but `5k` is 5,000. */
function startsSuffix(ending: string, { affixes }: Settings): boolean {
  return normalize(affixes(false, ANY_SIZE, true)[1])
    .toLowerCase()
    .startsWith(ending.toLowerCase());
}

/** The sign of a closing mark is the decimal sign in `1.250,-`. In `24.000.-` and `1.250,50.-` it is only a mark. */
function readBeforeClosingMark(digits: string, sign: string, settings: Settings): Mantissa | Failure {
  const asDecimalSign = readSeparators(digits + sign, settings, settings.maxFraction);
  // Two places at most, so that `24.000.-` is never read as 24.
  return 'issue' in asDecimalSign ? readSeparators(digits, settings, 2) : asDecimalSign;
}

/** Whether more keys can complete the field's own text or a closing mark: `5 dol`, `R`, `750/`. */
function endsInUnfinishedWord(text: string, words: string[], settings: Settings): boolean {
  const endings = settings.currency ? [...words, '/-', ':-'] : words;
  for (let start = text.search(/\D*$/); start < text.length; start++) {
    if (!endings.some((ending) => ending.startsWith(text.slice(start)))) continue;
    const rest = scanWith(words, text.slice(0, start).trim(), settings);
    if (rest && (!('issue' in rest) || rest.status === 'incomplete')) return true;
  }
  return false;
}
