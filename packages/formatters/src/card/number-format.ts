import { contentFormat, inFours } from '../format/content-format.ts';
import type { EditableFormat } from '../format/format.ts';
import { normalize } from '../text/normalize.ts';
import { brandOfDigits, cardLengthsOf, type CardBrand } from './brands.ts';
import { checkCardNumber } from './check-number.ts';

/** A payment card's number, grouped as its brand prints it. The value is its digits. Unknown brands are accepted. */
export function cardNumberFormat(): EditableFormat<string> {
  return contentFormat({
    allow: /\d/,
    decoration: /[ .-]/,
    arrange,
    refuse: (digits) => (digits.length > cardLengthsOf(digits).at(-1)! ? checkCardNumber(digits)?.issue : undefined),
    read: (digits) => checkCardNumber(digits) ?? { status: 'valid', value: digits },
    hints: { inputMode: 'numeric', autoComplete: 'cc-number' },
  });
}

/** Returns the brand of a complete or partial card number, or `null` if its first digits match no brand. */
export function cardBrandOf(number: string | null | undefined): CardBrand | null {
  return brandOfDigits(/^\d*/.exec(normalize(number ?? '').replace(/[\s.-]/g, ''))![0]);
}

function arrange(digits: string): string {
  const brand = brandOfDigits(digits);
  if (brand !== 'amex' && !(brand === 'diners' && digits.length <= 14)) return inFours(digits);
  return [digits.slice(0, 4), digits.slice(4, 10), digits.slice(10)].join(' ').trim();
}
