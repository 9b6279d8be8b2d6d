import { FieldError, I18nProvider, Input, Label, NumberField } from 'react-aria-components';
import { intlOptions } from './intl.ts';
import type { FieldOptions, Library } from './library.ts';

export function setUp(options: FieldOptions): Library<number> {
  const { locale, min, max } = options;
  const formatOptions = intlOptions(options);
  return {
    Provider: ({ children }) => <I18nProvider locale={locale}>{children}</I18nProvider>,
    Field: ({ value, onChange }) => (
      <NumberField formatOptions={formatOptions} minValue={min} maxValue={max} value={value} onChange={onChange}>
        <Label>Amount</Label>
        <Input />
        <FieldError />
      </NumberField>
    ),
    fromNumber: (number) => number ?? NaN,
    toNumber: (value) => (Number.isNaN(value) ? null : value),
  };
}
