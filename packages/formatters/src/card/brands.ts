/** A card network that Fieldwright knows by its numbers' first digits. */
export type CardBrand = 'visa' | 'mastercard' | 'amex' | 'maestro' | 'diners' | 'jcb' | 'discover' | 'unionpay';

export interface CardRules {
  name: string;
  /** First digits, or ranges of them whose two ends have the same length. No two brands overlap. */
  prefixes: readonly string[];
  /** In rising order. */
  lengths: readonly number[];
  codeLength: number;
}

/** The lengths of a number whose brand is not known. */
const ANY_CARD_LENGTH: readonly number[] = [12, 13, 14, 15, 16, 17, 18, 19];

export const CARD_BRANDS: Readonly<Record<CardBrand, CardRules>> = {
  visa: { name: 'Visa', prefixes: ['4'], lengths: [13, 16, 18, 19], codeLength: 3 },
  mastercard: { name: 'Mastercard', prefixes: ['51-55', '2221-2720'], lengths: [16], codeLength: 3 },
  amex: { name: 'American Express', prefixes: ['34', '37'], lengths: [15], codeLength: 4 },
  maestro: {
    name: 'Maestro',
    prefixes: ['5000-5018', '502-503', '56-58', '6304', '639', '67'],
    lengths: ANY_CARD_LENGTH,
    codeLength: 3,
  },
  diners: {
    name: 'Diners Club',
    prefixes: ['300-305', '3095', '36', '38-39'],
    lengths: [14, 15, 16, 17, 18, 19],
    codeLength: 3,
  },
  jcb: { name: 'JCB', prefixes: ['3528-3589'], lengths: [16, 17, 18, 19], codeLength: 3 },
  discover: { name: 'Discover', prefixes: ['6011', '644-649', '65'], lengths: [16, 17, 18, 19], codeLength: 3 },
  unionpay: { name: 'UnionPay', prefixes: ['62', '8100-8171'], lengths: [14, 15, 16, 17, 18, 19], codeLength: 3 },
};

/** The brand of a number, as soon as its first digits settle it. */
export function brandOfDigits(digits: string): CardBrand | null {
  const within = (range: string) => {
    const [low = '', high = low] = range.split('-');
    const start = digits.slice(0, low.length);
    return start.padEnd(low.length, '0') >= low && start.padEnd(low.length, '9') <= high;
  };
  return (Object.keys(CARD_BRANDS) as CardBrand[]).find((brand) => CARD_BRANDS[brand].prefixes.some(within)) ?? null;
}

/** The lengths that a number starting with these digits can have, in rising order. */
export function cardLengthsOf(digits: string): readonly number[] {
  const brand = brandOfDigits(digits);
  return brand ? CARD_BRANDS[brand].lengths : ANY_CARD_LENGTH;
}
