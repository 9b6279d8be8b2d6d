import { numberFormat } from '@fieldwright/formatters';
import { iban, max, maxLength, min, object, parsed, required, trim, validator } from '@fieldwright/validators';

/** The rules of each field. */
export const rules = {
  payee: validator(trim(), required(), maxLength(70)),
  account: validator(trim(), required(), iban()),
  amount: validator(required(), min('0.01'), max('10000')),
};

/** A form submits the amount as plain text, such as `1234.5`. */
const plainAmount = numberFormat({ valueAs: 'decimal', minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** The whole transfer, as it arrives. */
export const transfer = validator(
  required(),
  object({ ...rules, amount: validator(parsed(plainAmount), rules.amount) }),
);
