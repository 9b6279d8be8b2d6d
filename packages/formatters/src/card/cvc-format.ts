import { checkChoice } from '../format/check-option.ts';
import { contentFormat } from '../format/content-format.ts';
import type { EditableFormat } from '../format/format.ts';
import { incomplete, invalid, issue } from '../format/result.ts';
import { CARD_BRANDS, type CardBrand } from './brands.ts';

/** Options of `cardCvcFormat`. */
export interface CardCvcFormatOptions {
  /** The card's brand, which sets the length: four digits for `amex`, else three. Without one, either is accepted. */
  brand?: CardBrand | null;
}

/** A card's security code. The value is its digits. */
export function cardCvcFormat({ brand }: CardCvcFormatOptions = {}): EditableFormat<string> {
  checkChoice(brand ?? undefined, 'brand', Object.keys(CARD_BRANDS));
  const length = brand ? CARD_BRANDS[brand].codeLength : undefined;
  const [shortest, longest] = length ? [length, length] : [3, 4];
  const wrongLength = () =>
    length
      ? issue('cvc-length', 'The security code has {length} digits', { length })
      : issue('cvc-length', 'The security code has 3 or 4 digits', { variant: 'either' });

  return contentFormat({
    allow: /\d/,
    decoration: / /,
    refuse: (digits) => (digits.length > longest ? wrongLength() : undefined),
    read(digits) {
      if (digits.length < shortest) return incomplete(wrongLength());
      return digits.length > longest ? invalid(wrongLength()) : { status: 'valid', value: digits };
    },
    hints: { inputMode: 'numeric', autoComplete: 'cc-csc' },
  });
}
