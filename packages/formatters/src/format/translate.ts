import type { Issue } from './format.ts';
import { fill } from './result.ts';

/** A template with `{names}`, or one for each plural category that the language needs. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Messages by issue code or label key. Plain data, so a server can pass it to a client component. */
export type Messages = Readonly<Record<string, Message | undefined>>;

/**
 * Returns an issue's message from a catalog. Returns the issue's own message if the catalog has none, or if the app
 * wrote it. `code.variant` is looked up before `code`. The first number among `count`, `max`, `min` and `length`
 * selects the plural form.
 */
export function translate(issue: Issue & { custom?: boolean }, messages: Messages = {}, locale = 'en-US'): string {
  const { code, params = {} } = issue;
  const key = [`${code}.${params.variant}`, code].find((name) => Object.hasOwn(messages, name));
  const message = key && !issue.custom ? messages[key] : undefined;
  if (message === undefined) return issue.message;
  const count = [params.count, params.max, params.min, params.length].find((param) => typeof param === 'number');
  const template = typeof message === 'string' ? message : (message[pluralOf(count ?? NaN, locale)] ?? message.other);
  // A catalog may lack a variant, and its message for the code may name params that the variant does not have.
  const lacksParam = ([, name]: RegExpMatchArray) => !(name! in params);
  if (key === code && params.variant && [...template.matchAll(/\{(\w+)\}/g)].some(lacksParam)) return issue.message;
  return fill(template, params);
}

function pluralOf(count: number, locale: string): Intl.LDMLPluralRule {
  try {
    return new Intl.PluralRules(locale).select(count);
  } catch {
    // A field with a bad locale has messages to show too.
    return 'other';
  }
}
