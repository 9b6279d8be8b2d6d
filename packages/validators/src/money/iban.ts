import { ibanFormat } from '@fieldwright/formatters';
import { checkOption, ibanLengthOf, issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleOptions } from '../engine/rule.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import { formatRule } from '../text/format-rule.ts';

/** The options of `iban`. */
export interface IbanOptions extends RuleOptions {
  /** The countries to accept, such as `['DE', 'AT']`. Default: every one that has IBANs. */
  countries?: readonly string[];
}

/**
 * An IBAN as `ibanFormat` reads it: its country's length and check digits, in either case, with or without spaces.
 * Codes: `account-country`, and the format's.
 */
export function iban<T>(options?: Options<IbanOptions>): Rule<T, Narrowed<T, string>> {
  const { countries } = optionsOf(options);
  const areKnown = Array.isArray(countries) && countries.length > 0 && countries.every((code) => ibanLengthOf(code));
  checkOption(countries === undefined || areKnown, 'countries', 'list countries that have IBANs, such as "DE"');
  return formatRule(ibanFormat(), options, (compact) => {
    if (!countries || countries.includes(compact.slice(0, 2))) return undefined;
    return issue('account-country', 'Use an account in one of these countries: {countries}', {
      countries: countries.join(', '),
    });
  });
}
