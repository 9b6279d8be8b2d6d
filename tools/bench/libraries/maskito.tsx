import { maskitoCaretGuard, maskitoNumber, maskitoParseNumber, maskitoStringifyNumber } from '@maskito/kit';
import { useMaskito } from '@maskito/react';
import { lookOf } from './intl.ts';
import type { FieldOptions, FieldProps, Library } from './library.ts';

/** The owner holds the text and hears `onInput`, as Maskito advises. Reading it as a number is not timed. */
export function setUp({ min, max, ...options }: FieldOptions): Library<string> {
  const { prefix, suffix, decimalSeparator, thousandSeparator, decimalScale } = lookOf(options);
  const params = {
    locale: options.locale,
    min,
    max,
    prefix,
    postfix: suffix,
    decimalSeparator,
    thousandSeparator,
    maximumFractionDigits: decimalScale,
  };
  const mask = maskitoNumber(params);
  const guard = maskitoCaretGuard((text) => [prefix.length, text.length - suffix.length]);
  const guarded = { ...mask, plugins: [...mask.plugins, guard] };

  function Field({ value, onChange }: FieldProps<string>) {
    const ref = useMaskito({ options: suffix ? guarded : mask });
    return <input ref={ref} value={value} onInput={(event) => onChange(event.currentTarget.value)} />;
  }
  return {
    Field,
    fromNumber: (number) => maskitoStringifyNumber(number, params),
    toNumber: (text) => (/\d/.test(text) ? maskitoParseNumber(text, params) : null),
  };
}
