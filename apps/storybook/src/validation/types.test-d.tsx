// Checked by `tsc`: a rule written inline knows the type of its field's value.
import { CurrencyField, DateField, DateRangeField, NumberField, TextField } from '@fieldwright/react';
import { all, check, min, required, trim, warn } from '@fieldwright/validators';

export const fields = [
  <TextField rules={[trim(), required(), check((text) => text.startsWith('a'))]} />,
  <TextField nullable rules={[all(warn(check((text) => text.startsWith('a'))))]} />,
  <NumberField rules={[min(5), check((count) => count % 2 === 0)]} />,
  <CurrencyField currency="EUR" rules={[check((amount) => amount % 2 === 0)]} />,
  <CurrencyField
    currency="EUR"
    valueAs="decimal"
    rules={[required(), min(5), check((amount: string) => amount.endsWith('0'))]}
  />,
  <CurrencyField currency="EUR" rules={[required(), check((amount: number) => amount.toFixed() === '1')]} />,
  <DateField rules={[check((day) => day.endsWith('01'))]} />,
  <DateRangeField rules={[check(({ start, end }) => start < end)]} />,
];
