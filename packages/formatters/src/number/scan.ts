import { incomplete, invalid, type Failure } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { countingWords, readCounted } from './counting-words.ts';
import { ambiguousDash, ambiguousEither, notANumber, notInFull, unfinishedNumber } from './issues.ts';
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

/** Digits and separators, then an exponent. */
const BODY = /^([\d.,' ٫٬]*)(?:e([+-]?\d*))?$/i;
/** The signs that may stand around a number, which is written as `#`. An open parenthesis is unfinished. */
const SIGN_PATTERNS = ['#', '-#', '+#', '#-', '(#)', '(#'];
/** The dash in `20 Fr.-` closes the amount. After cents it may also be a minus that follows `kr.`. */
const DASH_AFTER_SYMBOL = /\p{L}\. ?-$/u;

/** After a number, the hyphen of `27-inch` is no minus. */
const HYPHEN_BEFORE_WORD = /^-\p{L}/u;
/** The dash of `27 - inch` may be either. */
const DASH_BEFORE_WORD = /^ +- *\p{L}/u;

/** Takes a normalized, trimmed text apart. */
export function scan(text: string, settings: Settings): Scanned | Failure {
  const { own, currency, style, options } = settings;
  const usual = scanWith(own.written, text, settings);
  // These may be the unit, however the field writes it: `5m` and `(5m)` are in metres, and `6'` is six feet.
  const mayBeUnit = style === 'unit' && (options.abbreviations || /'\W*$/.test(text));
  if (usual && !mayBeUnit) return usual;

  const { words, fold, findOther } = own.all();
  const folded = fold(text);
  const scanned = scanWith(words, folded, settings);
  // Where the currency's symbol is `K`, as in Zambia, `45k` is still not 45.
  const mayBeThousands = currency && /\dk$/.test(text);
  // The hyphen of `5 US-`, which may be `5 US-Dollar` cut short, is no minus.
  const endsInHyphen = /\p{L}-$/u.test(folded) && endsInUnfinishedWord(folded, words, settings);
  if (scanned && !mayBeThousands && !endsInHyphen) return scanned;

  const { from, to } = peel(folded, words, settings);
  const unread = folded.slice(from, to);
  const isCounted = !!readCounted(unread, settings);
  const issue = findOther?.(unread, folded, isCounted) || (isCounted ? notInFull() : notANumber());
  return endsInUnfinishedWord(folded, words, settings) ? incomplete(issue) : invalid(issue);
}

/** Gives `undefined` if the text holds something that is neither a part of a number nor one of `words`. */
function scanWith(words: string[], text: string, settings: Settings): Scanned | Failure | undefined {
  const peeled = peel(text, words, settings);
  const { from, to, lead, closing } = peeled;
  const ending = text.slice(to);
  const isJoined = HYPHEN_BEFORE_WORD.test(ending);
  const trail = peeled.trail.slice(+isJoined);
  const written = text.slice(from, to);
  const body = withCertainSigns(written, settings);
  const withCents = markAsDecimalSign(body, peeled, words, settings);
  const plain = BODY.exec(withCents ?? body);
  // In Hungarian `5 E` is five thousand, and not the start of an exponent.
  const counted = settings.options.abbreviations && (!plain || / e$/i.test(body)) && readCounted(body, settings);
  if (counted === null) return incomplete(notInFull());
  if (!plain && !counted) return undefined;
  const [digits, scale] = counted || [plain![1]!, 0];
  const exponent = counted ? undefined : plain![2];

  const signs = `${lead}#${trail}`;
  const hasShift = !!counted || exponent !== undefined;
  if ((hasShift || closing) && !hasDigit(digits)) return undefined;
  if (!SIGN_PATTERNS.includes(signs)) return invalid(notANumber());
  if (isStopInDoubt(text.slice(0, from), body, settings)) return bothReadings('', body.replace(/^[.,]/, ''), settings);
  const readings = readingsByCustom(signs, body, settings);
  if (readings) return invalid(ambiguousEither(...readings));
  if (counted && startsSuffix(/\D*$/.exec(text)![0], settings)) return incomplete(unfinishedNumber());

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
  // Banks write a debit as `9.50-EUR`.
  const mayBeDebit = isJoined && fraction && ending.toUpperCase() === `-${settings.currency}`;
  if (mayClose || mayBeDebit || DASH_BEFORE_WORD.test(ending) || dashMayJoin(text, settings)) {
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
  return (
    !!ending &&
    normalize(affixes(false, ANY_SIZE, true)[1])
      .toLowerCase()
      .startsWith(ending.toLowerCase())
  );
}

/** The sign of a closing mark is the decimal sign in `1.250,-`. In `24.000.-` and `1.250,50.-` it is only a mark. */
function readBeforeClosingMark(digits: string, sign: string, settings: Settings): Mantissa | Failure {
  const asDecimalSign = readSeparators(digits + sign, settings, settings.maxFraction);
  // Two places at most, so that `24.000.-` is never read as 24.
  return 'issue' in asDecimalSign ? readSeparators(digits, settings, 2) : asDecimalSign;
}

/** Whether more keys can complete the field's own text, a counting word or a closing mark: `5 dol`, `R`, `750/`. */
function endsInUnfinishedWord(text: string, words: string[], settings: Settings): boolean {
  const endings = settings.currency ? [...words, '/-', ':-'] : [...words];
  if (settings.options.abbreviations) endings.push(...countingWords(settings.locale).keys());
  for (let start = text.search(/\D*$/); start < text.length; start++) {
    if (!endings.some((ending) => ending.startsWith(text.slice(start)))) continue;
    const rest = scanWith(words, text.slice(0, start).replace(/-$/, '').trim(), settings);
    if (rest && (!('issue' in rest) || rest.status === 'incomplete')) return true;
  }
  return false;
}
