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
