// Shared with the other Fieldwright packages, which depend on this exact version. Not a public API.
export { draftAt } from './caret/cells.ts';
export { editTextOf, plainEdit, plainTextOf, sameValue } from './format/defaults.ts';
export type { BoundedFormat } from './format/format.ts';
export { fill, invalid, issue, TEXT_LIMIT, tooLong } from './format/result.ts';
export { warnInDevelopment } from './runtime/warn.ts';
export { brandOfDigits, CARD_BRANDS, cardLengthsOf, type CardBrand } from './card/brands.ts';
export { checkCardNumber } from './card/check-number.ts';
export { passesLuhn } from './card/luhn.ts';
export { checkIban, passesMod97 } from './iban/check-iban.ts';
export { ibanLengthOf } from './iban/registry.ts';
export { checkChoice, checkCount, checkOption } from './format/check-option.ts';
export { countGraphemes } from './text/graphemes.ts';
export { compareDecimals, toDecimal } from './decimal/decimal.ts';
export { tooLarge, tooSmall } from './format/result.ts';
export { notANumber, notInteger } from './number/issues.ts';
export { translate, type Message, type Messages } from './format/translate.ts';
export { oneTimeCodeFormat, type OneTimeCodeOptions } from './pattern/one-time-code.ts';
export { sameParts, snapshot } from './runtime/snapshot.ts';
