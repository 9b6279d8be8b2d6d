import type { Issue } from '../format/format.ts';
import { issue } from '../format/result.ts';

export const notANumber = (): Issue => issue('not-a-number', 'Enter a number');

export const notInFull = (): Issue => issue('not-a-number', 'Write the number in full', { variant: 'inFull' });

export const wrongUnit = (unit: string): Issue =>
  issue('not-a-number', 'Enter a number in {unit}', { unit, variant: 'unit' });

export const unfinishedNumber = (): Issue => issue('incomplete-number', 'Finish the number');

export const misplacedSeparator = (): Issue => issue('misplaced-separator', 'Check the separators in the number');

export const notInteger = (): Issue => issue('not-integer', 'Enter a whole number');

export const tooPrecise = (): Issue => issue('too-precise', 'Enter a number with fewer digits');

export const wrongCurrency = (currency: string): Issue =>
  issue('wrong-currency', 'Enter an amount in {currency}', { currency });

export const ambiguous = (asWhole: string, asFraction: string): Issue =>
  issue('ambiguous', 'This could mean {asWhole} or {asFraction}. Enter it without a thousands separator', {
    asWhole,
    asFraction,
  });

export const ambiguousOne = (amount: string): Issue =>
  issue('ambiguous', 'If you mean {amount}, enter it that way', { amount, variant: 'one' });

export const ambiguousDash = (amount: string): Issue =>
  issue('ambiguous', 'This could mean {amount} or -{amount}. Remove the dash, or put it first', {
    amount,
    variant: 'dash',
  });

export const ambiguousEither = (first: string, second: string): Issue =>
  issue('ambiguous', 'This could mean {first} or {second}. Enter the one that you mean', {
    first,
    second,
    variant: 'either',
  });

export const tooManyDigits = (max: number): Issue =>
  issue('too-many-digits', `Use at most {max} digit${max === 1 ? '' : 's'} in the whole part`, { max });

export const tooManyDecimals = (max: number): Issue =>
  issue('too-many-decimals', `Use at most {max} decimal place${max === 1 ? '' : 's'}`, { max });
