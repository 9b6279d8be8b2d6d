import type { Narrowed, Options, Rule, RuleOptions } from '../engine/rule.ts';
import { fail } from '../engine/step.ts';
import { isEmpty, optionsOf } from '../engine/simple-rule.ts';
import { notText } from '../text/text-rule.ts';

function textTransform<T>(
  change: (text: string) => string,
  options: Options | undefined,
): Rule<T, Narrowed<T, string>> {
  return {
    '~step': {
      run(value, scope) {
        if (typeof value === 'string') return change(value);
        return isEmpty(value) ? value : fail(scope, notText(), options);
      },
    },
  };
}

/** Removes white space from both ends of a text. */
export function trim<T>(options?: Options): Rule<T, Narrowed<T, string>> {
  return textTransform((text) => text.trim(), options);
}

/** The options of `lowercase` and `uppercase`. */
export interface CaseOptions extends RuleOptions {
  /**
   * The locale whose case rules apply, such as `tr` for a dotless i. Default: none, so everyone gets the same value.
   */
  locale?: string;
}

/** Puts a text in lower case. */
export function lowercase<T>(options?: Options<CaseOptions>): Rule<T, Narrowed<T, string>> {
  const { locale } = optionsOf(options);
  const locales = Intl.getCanonicalLocales(locale);
  return textTransform((text) => (locale ? text.toLocaleLowerCase(locales) : text.toLowerCase()), options);
}

/** Puts a text in upper case. */
export function uppercase<T>(options?: Options<CaseOptions>): Rule<T, Narrowed<T, string>> {
  const { locale } = optionsOf(options);
  const locales = Intl.getCanonicalLocales(locale);
  return textTransform((text) => (locale ? text.toLocaleUpperCase(locales) : text.toUpperCase()), options);
}
