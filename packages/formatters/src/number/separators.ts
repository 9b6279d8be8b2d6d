import { fromDigits, type Decimal } from '../decimal/decimal.ts';
import { round } from '../decimal/round.ts';
import { incomplete, invalid, type Failure } from '../format/result.ts';
import { ambiguous, ambiguousOne, misplacedSeparator, unfinishedNumber } from './issues.ts';
import { clamp, type Settings } from './settings.ts';
import { CERTAIN_DECIMAL } from './signs.ts';
import { localDigits } from './write.ts';

/** What the separators among some digits turned out to mean. */
export interface Mantissa {
  whole: string;
  fraction: string;
  /** The index of the decimal sign, or -1. */
  point: number;
  /** More digits could still change what its one separator means. */
  unsettled: boolean;
}

/** One to three digits that do not start with 0: what stands before the sign in `1,234`. */
export const FIRST_GROUP = /^[1-9]\d{0,2}$/;
/** The millions and thousands of `1'250.000` or `1 250,000`. */
const GROUPED_BY_SPACES_OR_APOSTROPHES = /^\d+([' ]\d+)+$/;
/** The leading groups of `1 250,000`, and any apostrophe, as in `1.250'000.000`. */
const OTHER_GROUP_SIGNS = /^[\d ]+|'/g;

/**
 * Decides which separator is the decimal sign, and checks the groups.
 * `places` is how many fraction digits the field takes; before an exponent, a lone `.` or `,` is always decimal.
 */
export function readSeparators(
  text: string,
  settings: Settings,
  places: number,
  beforeExponent = false,
): Mantissa | Failure {
  if (!/\D/.test(text)) return { whole: text, fraction: '', point: -1, unsettled: false };

  let point = text.indexOf(CERTAIN_DECIMAL);
  let unsettled = false;
  if (point < 0) {
    point = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    const sign = text[point];
    const isRepeated = sign && text.indexOf(sign) < point;
    if (isRepeated) point = -1;
    else if (sign && !beforeExponent) {
      const [head, tail] = text.split(sign) as [string, string];
      const meaning = meaningOfSign(head, sign, tail, settings, places);
      if (meaning === 'ambiguous') return bothReadings(head, tail, settings, places);
      if (meaning === 'group') point = -1;
      unsettled = meaning !== 'decimal';
    }
  }

  let integer = point < 0 ? text : text.slice(0, point);
  const fraction = point < 0 ? '' : text.slice(point + 1);
  if (/\D/.test(fraction)) return invalid(misplacedSeparator());
  const { groupKey } = settings;
  if (/[.,]/.test(groupKey) && integer.includes(groupKey)) {
    integer = integer.replace(OTHER_GROUP_SIGNS, (part) => part.replace(/\D/g, groupKey));
  }
  const groupSign = /\D/.exec(integer)?.[0];
  if (!groupSign) return { whole: integer, fraction, point, unsettled };

  const groups = integer.split(groupSign);
  const whole = groups.join('');
  const missing = /^[1-9]\d*$/.test(whole) ? missingDigits(groups, settings) : Infinity;
  if (!missing) return { whole, fraction, point, unsettled };
  const canBeFinished = missing < Infinity && point < 0 && !beforeExponent;
  if (!canBeFinished) return invalid(misplacedSeparator());
  // One more digit would make `12.34.56` an Indian number, but a slip is more likely.
  return incomplete(groups[1]!.length < 3 && groups.length > 2 ? misplacedSeparator() : unfinishedNumber());
}

/** What the last `.` or `,` means, between `head` and `tail`. `'decimalSoFar'`: more digits could make it a group sign. */
function meaningOfSign(head: string, sign: string, tail: string, settings: Settings, places: number) {
  if (/\D/.test(tail)) return 'decimal';
  const [primary, secondary] = settings.groupSizes;
  const isGroupSign = sign === settings.groupKey;
  const startsThousand = FIRST_GROUP.test(head);
  const startsThrees = isGroupSign && (startsThousand || GROUPED_BY_SPACES_OR_APOSTROPHES.test(head));
  const startsOwnGroups = isGroupSign && /^[1-9]\d*$/.test(head) && head.length <= secondary;
  if ((startsThrees && tail.length === 3) || (startsOwnGroups && tail.length === primary)) return 'group';

  if (startsThousand) {
    const takesThreeDecimals = sign === settings.decimalKey && places >= 3;
    if (tail.length === 3 && !takesThreeDecimals) return 'ambiguous';
    if (isGroupSign && tail.length > Math.max(3, places)) return 'ambiguous';
  }
  const mayGroup = ((startsThousand || startsThrees) && tail.length <= 3) || (startsOwnGroups && tail.length < primary);
  return mayGroup ? 'decimalSoFar' : 'decimal';
}

/** How many digits the last group lacks to be threes, the Indian pattern or the field's own; `Infinity` if none fits. */
function missingDigits([first, ...rest]: string[], settings: Settings): number {
  const last = rest.pop()!;
  const patterns: Settings['groupSizes'][] = [[3, 3], [3, 2], settings.groupSizes];
  return Math.min(
    ...patterns.map(([primary, secondary]) => {
      const fits = first && first.length <= secondary && rest.every((group) => group.length === secondary);
      return fits && last.length <= primary ? primary - last.length : Infinity;
    }),
  );
}

/**
 * Offers the readings of `1.234` that the field takes, rounded as it would round them. Each is written so that it cannot
 * be taken for the other: no group sign, and never three decimals. `places` is how many fraction digits the field takes.
 */
export function bothReadings(head: string, tail: string, settings: Settings, places = settings.maxFraction): Failure {
  const whole = head + tail;
  const exact = fromDigits(false, head, tail);
  const fraction = places ? round(exact, places, settings.options.roundingMode) : exact;
  // The sign is not known here. Nor is the size, if a counting word follows.
  const isInBounds = (size: Decimal) =>
    places > settings.maxFraction || [size, `-${size}`].some((number) => clamp(number, settings) === number);
  const takesFraction = (places || !exact.includes('.')) && isInBounds(fraction);
  const asWhole = localDigits(whole, settings);
  const asFraction = localDigits(fraction.replace(/\.\d{3}$/, '$&0').replace('.', settings.decimal), settings);
  if (!takesFraction) return invalid(ambiguousOne(asWhole));
  return invalid(isInBounds(whole) ? ambiguous(asWhole, asFraction) : ambiguousOne(asFraction));
}
