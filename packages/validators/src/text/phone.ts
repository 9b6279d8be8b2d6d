import { phoneFormat, type PhoneFormatOptions } from '@fieldwright/formatters/phone';
import type { Narrowed, Options, Rule, RuleOptions } from '../engine/rule.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import { formatRule } from './format-rule.ts';

/** The options of `phone`: those of `phoneFormat`, and a message. */
export interface PhoneOptions extends PhoneFormatOptions, RuleOptions {}

/** A phone number as `phoneFormat` reads it, with that format's codes. For the E.164 form, use `parsed(phoneFormat())`. */
export function phone<T>(options?: Options<PhoneOptions>): Rule<T, Narrowed<T, string>> {
  return formatRule(phoneFormat(optionsOf(options)), options);
}
