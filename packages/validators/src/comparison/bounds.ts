import { checkOption, issue, notANumber, tooLarge, tooSmall } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleIssue } from '../engine/rule.ts';
import { simpleRule } from '../engine/simple-rule.ts';
import { notADate } from './min-age.ts';
import { boundLike, compare, scaleOf, type Bound } from './order.ts';

function beyond(name: 'min' | 'max', bound: Bound): (value: unknown) => RuleIssue | undefined {
  const scale = scaleOf(bound);
  checkOption(scale, name, 'be a number, a decimal string, an ISO date or time, or a Date');
  return (value) => {
    const order = compare(scale, value, bound);
    if (order === undefined)
      return scale === 'number'
        ? notANumber()
        : scale === 'date'
          ? notADate()
          : issue('not-a-time', 'Enter a time', { variant: 'value' });
    if (name === 'min' ? order >= 0 : order <= 0) return undefined;
    const shown = boundLike(value, bound);
    const limit = shown instanceof Date ? shown.toISOString() : String(shown);
    if (scale === 'number') return name === 'min' ? tooSmall(shown, limit) : tooLarge(shown, limit);
    return name === 'min'
      ? issue('too-small', 'Enter {limit} or later', { min: shown, limit, variant: 'time' })
      : issue('too-large', 'Enter {limit} or earlier', { max: shown, limit, variant: 'time' });
  };
}

/** At least a number, an exact decimal string, an ISO date or time, or a `Date`. Code: `too-small`. */
export function min<T>(least: Bound, options?: Options): Rule<T> {
  return simpleRule(beyond('min', least), options);
}

/** At most a number, an exact decimal string, an ISO date or time, or a `Date`. Code: `too-large`. */
export function max<T>(most: Bound, options?: Options): Rule<T> {
  return simpleRule(beyond('max', most), options);
}

/** From `least` to `most`, both included. Codes: `too-small`, `too-large`. */
export function between<T>(least: Bound, most: Bound, options?: Options): Rule<T> {
  const [under, over] = [beyond('min', least), beyond('max', most)];
  checkOption(least === -Infinity || !over(least), 'min', 'be of the same kind as max, and not above it');
  return simpleRule((value) => {
    const found = under(value) ?? over(value);
    // A message of the app's own may name both ends.
    return found?.params
      ? { ...found, params: { min: boundLike(value, least), max: boundLike(value, most), ...found.params } }
      : found;
  }, options);
}
