import { MantineProvider, NumberInput } from '@mantine/core';
import '@mantine/core/styles.css';
import { lookOf } from './intl.ts';
import type { FieldOptions, Library } from './library.ts';

export function setUp(options: FieldOptions): Library<string | number> {
  const props = { ...lookOf(options), min: options.min, max: options.max };
  return {
    Provider: MantineProvider,
    Field: ({ value, onChange }) => (
      <NumberInput label="Amount" hideControls {...props} value={value} onChange={onChange} />
    ),
    fromNumber: (number) => number ?? '',
    toNumber: (value) => (/\d/.test(String(value)) ? Number(value) : null),
  };
}
