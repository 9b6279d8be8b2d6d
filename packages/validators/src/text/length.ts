import { checkOption, countGraphemes, issue, tooLong } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue } from '../engine/rule.ts';
import { simpleRule, sizeOf } from '../engine/simple-rule.ts';
import { notText } from './text-rule.ts';

type LengthRule<T> = Rule<T, Narrowed<T, string | unknown[]>>;

function lengthRule<T>(
  name: string,
  limit: number,
  inText: (text: string) => RuleIssue | false,
  inList: (count: number) => RuleIssue | false,
  options: Options | undefined,
): LengthRule<T> {
  checkOption(Number.isInteger(limit) && limit >= 0, name, 'be a whole number from 0');
  return simpleRule((value) => {
    if (typeof value === 'string') return inText(value);
    const size = sizeOf(value);
    // An empty set or map passes, as an empty list does.
    return size === undefined ? notText() : size > 0 && inList(size);
  }, options);
}

export const tooShort = (min: number): RuleIssue =>
  issue('too-short', `Use {min} character${min === 1 ? '' : 's'} or more`, { min });

/**
 * At least `min` characters as a person counts them, or `min` items of a list, set or map.
 * Codes: `too-short`, `too-few`.
 */
export function minLength<T>(min: number, options?: Options): LengthRule<T> {
  return lengthRule(
    'min',
    min,
    (text) => countGraphemes(text, min) < min && tooShort(min),
    (count) => count < min && issue('too-few', 'Choose {min} or more', { min }),
    options,
  );
}

/**
 * At most `max` characters as a person counts them, or `max` items of a list, set or map.
 * Codes: `too-long`, `too-many`.
 */
export function maxLength<T>(max: number, options?: Options): LengthRule<T> {
  return lengthRule(
    'max',
    max,
    (text) => text.length > max && countGraphemes(text, max + 1) > max && tooLong(max),
    (count) => count > max && issue('too-many', 'Choose {max} or fewer', { max }),
    options,
  );
}

/**
 * Exactly `length` characters as a person counts them, or items of a list, set or map.
 * Codes: `wrong-length`, `wrong-count`.
 */
export function length<T>(length: number, options?: Options): LengthRule<T> {
  return lengthRule(
    'length',
    length,
    (text) =>
      countGraphemes(text, length + 1) !== length &&
      issue('wrong-length', `Use exactly {length} character${length === 1 ? '' : 's'}`, { length }),
    (count) => count !== length && issue('wrong-count', 'Choose exactly {length}', { length }),
    options,
  );
}
