export { defineFormat, type FormatDefinition } from './format/define-format.ts';
export type {
  Change,
  Draft,
  EditableFormat,
  Format,
  InputHints,
  Issue,
  ParseResult,
  Refusal,
} from './format/format.ts';
export { currencyFormat, numberFormat, percentFormat, unitFormat } from './number/number-format.ts';
export type {
  CurrencyFormatOptions,
  NumberFormatOptions,
  NumberValue,
  UnitFormatOptions,
  ValueAs,
} from './number/options.ts';
export { textFormat, type TextFormatOptions } from './text/text-format.ts';
export type { CardBrand } from './card/brands.ts';
export { cardCvcFormat, type CardCvcFormatOptions } from './card/cvc-format.ts';
export { cardExpiryFormat, type CardExpiryFormatOptions } from './card/expiry-format.ts';
export { cardBrandOf, cardNumberFormat } from './card/number-format.ts';
export { hexColorFormat, type HexColorFormatOptions } from './color/hex-color-format.ts';
export { ibanFormat } from './iban/iban-format.ts';
export type { PatternFormatOptions } from './pattern/options.ts';
export { patternFormat, type PatternFormat } from './pattern/pattern-format.ts';
export { choiceFormat, type Choice, type ChoiceFormatOptions } from './choice/choice-format.ts';
export { dateFormat } from './date/date-format.ts';
export type { DateFormatOptions } from './date/settings.ts';
export type { TimeFormatOptions } from './time/settings.ts';
export { timeFormat } from './time/time-format.ts';
