import { CurrencyField, NumberField } from '@fieldwright/react';
import '@fieldwright/react/styles.css';

export function setUp(options) {
  const [Control, props] = options.currency
    ? [CurrencyField, options]
    : [NumberField, { ...options, maximumFractionDigits: 6 }];
  return { Field: ({ value, onChange }) => <Control label="Amount" {...props} value={value} onChange={onChange} /> };
}
