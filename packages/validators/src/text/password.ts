import { checkCount, checkOption, countGraphemes, issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue, RuleOptions } from '../engine/rule.ts';
import { isEmpty, optionsOf } from '../engine/simple-rule.ts';
import { fail, STOP } from '../engine/step.ts';
import { tooShort } from './length.ts';
import { notText } from './text-rule.ts';

/** The requirements of `password`. For each kind of character, `true` asks for one and a number for that many. */
export interface PasswordOptions extends RuleOptions {
  /** The fewest characters. Default: 8. */
  minLength?: number;
  /** Lower-case letters, of any script. */
  lowercase?: boolean | number;
  /** Upper-case letters, of any script. */
  uppercase?: boolean | number;
  /** Digits, of any script. */
  digit?: boolean | number;
  /** Another name for `digit`. */
  digits?: boolean | number;
  /** Punctuation and symbols. */
  symbol?: boolean | number;
  /** Another name for `symbol`. */
  symbols?: boolean | number;
  /** Requirements of your own, each under its code. */
  requirements?: Record<string, { message: string; test: RegExp | ((text: string) => boolean) }>;
}

const KINDS = {
  lowercase: [
    /\p{Ll}/gu,
    (min: number) => issue('needs-lowercase', `Use at least {min} lower-case letter${min === 1 ? '' : 's'}`, { min }),
  ],
  uppercase: [
    /\p{Lu}/gu,
    (min: number) => issue('needs-uppercase', `Use at least {min} upper-case letter${min === 1 ? '' : 's'}`, { min }),
  ],
  digit: [
    /\p{Nd}/gu,
    (min: number) => issue('needs-digit', `Use at least {min} digit${min === 1 ? '' : 's'}`, { min }),
  ],
  symbol: [
    /[\p{P}\p{S}]/gu,
    (min: number) => issue('needs-symbol', `Use at least {min} symbol${min === 1 ? '' : 's'}`, { min }),
  ],
} as const;

type Requirement = (text: string) => { issue: RuleIssue; met: boolean };

function requirementsOf(options: PasswordOptions): Requirement[] {
  const { message, minLength = 8, requirements = {}, digits, symbols, ...kinds } = options;
  const list: Requirement[] = [];
  checkCount(minLength, 'minLength', 0);
  if (minLength)
    list.push((text) => ({ issue: tooShort(minLength), met: countGraphemes(text, minLength) === minLength }));

  const wanted: Record<string, boolean | number | undefined> = { digit: digits, symbol: symbols, ...kinds };
  // A misspelt requirement would weaken every password without anyone noticing.
  for (const name in wanted) checkOption(name in KINDS, name, 'be minLength, lowercase, uppercase, digit or symbol');
  for (const [name, [characters, makeIssue]] of Object.entries(KINDS)) {
    const min = Number(wanted[name] ?? 0);
    checkCount(min, name, 0);
    if (min) list.push((text) => ({ issue: makeIssue(min), met: (text.match(characters)?.length ?? 0) >= min }));
  }

  for (const [code, { message, test }] of Object.entries(requirements)) {
    checkOption(message && test, 'requirements', 'give each requirement a message and a test');
    list.push((text) => ({
      issue: { code, message },
      met: typeof test === 'function' ? test(text) : text.search(test) >= 0,
    }));
  }
  return list;
}

/**
 * A password that meets named requirements. Each unmet one is reported, unless a `message` replaces them all. Codes:
 * `too-short`, `needs-lowercase`, `needs-uppercase`, `needs-digit`, `needs-symbol`.
 */
export function password<T>(options?: Options<PasswordOptions>): Rule<T, Narrowed<T, string>> {
  const requirements = requirementsOf(optionsOf(options));
  const checklist = (text: string) => requirements.map((requirement) => requirement(text));
  const hasMessage = typeof options === 'string' || options?.message;
  return {
    '~step': {
      checklist,
      run(value, scope) {
        if (isEmpty(value)) return value;
        if (typeof value !== 'string') return fail(scope, notText(), options);
        const unmet = checklist(value).filter(({ met }) => !met);
        for (const { issue } of hasMessage ? unmet.slice(0, 1) : unmet) fail(scope, issue, options);
        return unmet.length ? STOP : value;
      },
    },
  };
}
