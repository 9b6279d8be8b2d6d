import { NumericFormat } from 'react-number-format';
import { lookOf } from './intl.ts';
import type { FieldOptions, Library } from './library.ts';

/** The owner holds the numeric string, which keeps the zeros that a float would lose in the middle of an edit. */
export function setUp(options: FieldOptions): Library<string> {
  const look = lookOf(options);
  return {
    Field: ({ value, onChange }) => (
      <NumericFormat {...look} valueIsNumericString value={value} onValueChange={(values) => onChange(values.value)} />
    ),
    fromNumber: (number) => String(number ?? ''),
    toNumber: (text) => (/\d/.test(text) ? Number(text) : null),
  };
}
