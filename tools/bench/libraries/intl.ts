import type { FieldOptions } from './library.ts';

/** A case's options as those of `Intl.NumberFormat`. A plain number takes six fraction digits. */
export const intlOptions = ({ currency }: FieldOptions): Intl.NumberFormatOptions =>
  currency ? { style: 'currency', currency } : { maximumFractionDigits: 6 };

/** How a locale writes the number, for the libraries that have to be told. They write Latin digits only. */
export function lookOf(options: FieldOptions) {
  const intl = new Intl.NumberFormat(options.locale, { ...intlOptions(options), numberingSystem: 'latn' });
  const parts = intl.formatToParts(1234567.5);
  const textOf = (some: Intl.NumberFormatPart[]) => some.map(({ value }) => value).join('');
  const signOf = (kind: Intl.NumberFormatPartTypes) => parts.find(({ type }) => type === kind)?.value;
  const isDigits = ({ type }: Intl.NumberFormatPart) => type === 'integer' || type === 'fraction';
  return {
    prefix: textOf(parts.slice(0, parts.findIndex(isDigits))),
    suffix: textOf(parts.slice(parts.findLastIndex(isDigits) + 1)),
    decimalSeparator: signOf('decimal') ?? '.',
    thousandSeparator: signOf('group'),
    thousandsGroupStyle: signOf('integer')?.length === 2 ? ('lakh' as const) : ('thousand' as const),
    decimalScale: intl.resolvedOptions().maximumFractionDigits,
  };
}
