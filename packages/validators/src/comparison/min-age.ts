import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleIssue, RuleOptions } from '../engine/rule.ts';
import { optionsOf, simpleRule } from '../engine/simple-rule.ts';
import { dayOf } from './moments.ts';

/** The options of `minAge`. */
export interface MinAgeOptions extends RuleOptions {
  /** The day on which the age counts. Default: the device's date when the rule runs. */
  today?: string | Date;
}

export const notADate = (): RuleIssue => issue('not-a-date', 'Enter a date', { variant: 'value' });

/** 2025-01-31 as 20250131, so that a year is 10,000 whatever its length. */
const dayNumber = (day: string) => Number(day.replaceAll('-', ''));

/** A date of birth at least `years` ago. Someone born on 29 February turns a year older on 1 March. Code: `too-young`. */
export function minAge<T>(years: number, options?: Options<MinAgeOptions>): Rule<T> {
  const { today } = optionsOf(options);
  checkOption(Number.isInteger(years) && years >= 0, 'years', 'be a whole number from 0');
  checkOption(today === undefined || dayOf(today), 'today', 'be an ISO date or a Date');
  return simpleRule((value) => {
    const born = dayOf(value);
    if (!born) return notADate();
    const age = (dayNumber(dayOf(today ?? new Date())!) - dayNumber(born)) / 10_000;
    return age < years && issue('too-young', 'Enter the date of birth of someone aged {min} or over', { min: years });
  }, options);
}
