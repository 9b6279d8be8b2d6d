import { incomplete, invalid, type Failure } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { namesCurrency } from './currencies.ts';
import { notANumber, unfinishedNumber, wrongCurrency } from './issues.ts';
import { peel } from './peel.ts';
import { bothReadings, DECIMAL, GROUP, readSeparators, type Mantissa } from './separators.ts';
import type { Settings } from './settings.ts';

/** The parts of a written number, before any rounding or limit. It may have no digits yet. */
export interface Scanned extends Mantissa {
  negative: boolean;
  /** The power of ten of its exponent or abbreviation. */
  shift: number;
  /** Nothing follows its digits but the field's own text, and no parenthesis opens it. */
  simple: boolean;
}

const BODY = /^([\d.,' ٫٬]*?)(?:e([+-]?\d*)| ?([kmb]))?$/i;

/** `normalize`, which also knows the field's own digits: the Chinese ones are not digits to Unicode. */
export function normalizeNumber(text: string, { digits }: Settings): string {
  return normalize(
    digits[0] === '〇' ? text.replace(/./g, (char) => `${digits.includes(char) ? digits.indexOf(char) : char}`) : text,
  );
}

/** Writes a field's own signs as the two unmistakable ones, unless Reading knows them already. */
export function markSigns(text: string, { decimalKey, groupKey }: Settings): string {
  if (!'.,'.includes(decimalKey)) text = text.replaceAll(decimalKey, DECIMAL);
  return ".,' ".includes(groupKey) ? text : text.replaceAll(groupKey, GROUP);
}

/** Takes a normalized, trimmed text apart. */
export function scan(text: string, settings: Settings, own = settings.own.written): Scanned | Failure {
  const { from, to, lead, trail } = peel(text, own, settings, ['-+(', '-)']);
  const body = markSigns(text.slice(from, to), settings);
  const match = BODY.exec(body);
  if (!match || (match[3] && !settings.options.abbreviations)) {
    const all = settings.own.all();
    if (own !== all) return scan(text, settings, all);
    return invalid(isOtherCurrency(body, settings) ? wrongCurrency(settings.options.currency!) : notANumber());
  }

  const [, digits = '', exponent, abbreviation] = match;
  const noCents = /\d[.,٫]$/.test(body) && text[to] === '-';
  const signs = `${lead}|${noCents ? trail.replace(/^--?/, '') : trail}`;
  const hasDigits = /\d/.test(digits);
  if (!/^([-+(]?\||\|-|\(\|\))$/.test(signs) || (!hasDigits && body !== digits)) return invalid(notANumber());
  // In `Rs.500` the full stop may belong to the symbol.
  if (
    /^\.\d+$/.test(body) &&
    /\p{L}$/u.test(text.slice(0, from)) &&
    !/\p{L}$/u.test(settings.affixes(false, '0', true)[0])
  ) {
    return bothReadings('', body.slice(1), settings);
  }

  const scale = abbreviation ? 3 * ('kmb'.indexOf(abbreviation.toLowerCase()) + 1) : 0;
  const mantissa = readSeparators(digits, settings, settings.maxFraction + scale, exponent !== undefined);
  if ('issue' in mantissa) return mantissa;
  if (signs === '(|' || (exponent !== undefined && !/\d/.test(exponent))) return incomplete(unfinishedNumber());
  return {
    ...mantissa,
    negative: /[-(]/.test(signs),
    shift: scale || Number(exponent ?? 0),
    simple: body === digits && !trail,
  };
}

function isOtherCurrency(body: string, { style }: Settings): boolean {
  if (style !== 'currency') return false;
  const words = /^(\D*)(?:\d(?:[\d.,' ٫٬]*\d)?(\D*))?$/.exec(body)?.slice(1) ?? [];
  return words.some((word = '') => namesCurrency(word.replace(/[-+(), ]/g, '')));
}
