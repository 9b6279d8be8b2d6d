import type { Issue } from './format.ts';

/** The longest text that a format reads, unless it sets its own `textLimit`. */
export const TEXT_LIMIT = 1000;

/** A parse result that carries no value. */
export interface Failure {
  status: 'incomplete' | 'invalid';
  issue: Issue;
}

/** Makes an issue from an English template. Its `{names}` are the params that a translation can use too. */
export function issue(code: string, template: string, params?: Record<string, unknown>): Issue {
  return params ? { code, message: fill(template, params), params } : { code, message: template };
}

/** Fills `{names}` in one pass, so that braces in a person's text stay text. */
export function fill(template: string, params: Record<string, unknown>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(params, name) ? String(params[name]) : whole,
  );
}

export const invalid = (issue: Issue): Failure => ({ status: 'invalid', issue });

export const incomplete = (issue: Issue): Failure => ({ status: 'incomplete', issue });

/** For when nothing more is known of what is wrong, as when an app's format throws. */
export const unreadable = (): Issue => issue('unreadable', 'Check what you entered');

export const tooLong = (max: number): Issue => issue('too-long', 'Use {max} characters or fewer', { max });

export const notAllowed = (character: string): Issue =>
  /[\t\n\r]/.test(character)
    ? issue('not-allowed', 'Enter this without tabs or line breaks', { character, variant: 'lineBreak' })
    : issue('not-allowed', '“{character}” cannot be used here', { character });

/** `limit` is the bound as the field writes it. */
export const tooSmall = (min: unknown, limit: string): Issue =>
  issue('too-small', 'Enter {limit} or more', { min, limit });

export const tooLarge = (max: unknown, limit: string): Issue =>
  issue('too-large', 'Enter {limit} or less', { max, limit });
