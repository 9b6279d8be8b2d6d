import { incomplete, invalid, issue, type Failure } from '../format/result.ts';
import { cardLengthsOf } from './brands.ts';
import { passesLuhn } from './luhn.ts';

/** Why these digits are not a card number, if they are not. They are incomplete while a longer length remains. */
export function checkCardNumber(digits: string): Failure | undefined {
  const lengths = cardLengthsOf(digits);
  const max = lengths.at(-1)!;
  if (digits.length > max) return invalid(issue('card-too-long', 'This card number has at most {max} digits', { max }));
  if (!lengths.includes(digits.length)) return incomplete(issue('incomplete-card', 'Enter the whole card number'));
  if (passesLuhn(digits)) return undefined;
  return digits.length < max
    ? incomplete(issue('incomplete-card', 'Check for a missing or mistyped digit', { variant: 'checksum' }))
    : invalid(issue('checksum', 'Check the card number for a mistyped digit', { variant: 'card' }));
}
