import { cardNumberFormat } from '@fieldwright/formatters';
import { brandOfDigits, CARD_BRANDS, checkOption, issue, type CardBrand } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleOptions } from '../engine/rule.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import { formatRule } from '../text/format-rule.ts';

/** The options of `paymentCard`. */
export interface PaymentCardOptions extends RuleOptions {
  /** The brands to accept. Default: any number that passes the Luhn check, of a known brand or not. */
  brands?: readonly CardBrand[];
}

/**
 * A card number as `cardNumberFormat` reads it: its brand's length and the Luhn check, with or without spaces.
 * Codes: `card-brand`, and the format's.
 */
export function paymentCard<T>(options?: Options<PaymentCardOptions>): Rule<T, Narrowed<T, string>> {
  const { brands } = optionsOf(options);
  const known = Object.keys(CARD_BRANDS);
  const areKnown = Array.isArray(brands) && brands.length > 0 && brands.every((brand) => known.includes(brand));
  checkOption(brands === undefined || areKnown, 'brands', `list some of ${known.join(', ')}`);
  return formatRule(cardNumberFormat(), options, (digits) => {
    if (!brands || brands.some((brand) => brand === brandOfDigits(digits))) return undefined;
    const names = brands.map((brand: CardBrand) => CARD_BRANDS[brand].name).join(', ');
    return issue('card-brand', 'Use one of these cards: {brands}', { brands: names });
  });
}
