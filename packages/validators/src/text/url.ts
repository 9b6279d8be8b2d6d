import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleOptions } from '../engine/rule.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import { textRule } from './text-rule.ts';

/** The options of `url`. */
export interface UrlOptions extends RuleOptions {
  /** The schemes to accept, in place of `http` and `https`. */
  schemes?: readonly string[];
}

/** Encoding an international host name takes quadratic time, and no real one comes near this length. */
const LONGEST_AUTHORITY = 2000;

function isUrl(text: string, schemes: string[]): boolean {
  // The URL parser mends these without a word, so the text would not be the address that was checked.
  if (/[\s\p{Cc}\\]/u.test(text)) return false;
  const [, scheme = '', authority, rest] = /^([^:]*):(?:\/\/([^/?#]*))?(.?)/.exec(text) ?? [];
  const needsHost = /^(https?|wss?|ftp)$/i.test(scheme);
  if (!schemes.includes(scheme.toLowerCase()) || !(authority || (rest && !needsHost))) return false;
  if (authority && authority.length > LONGEST_AUTHORITY) return false;
  try {
    const { hostname } = new URL(text);
    return !needsHost || /^(\[.+\]|([\w-]+\.)*[\w-]+\.?)$/.test(hostname);
  } catch {
    return false;
  }
}

/** An absolute http or https address with a host, unless `schemes` names others. Code: `url`. */
export function url<T>(options?: Options<UrlOptions>): Rule<T, Narrowed<T, string>> {
  const { schemes: given = ['https', 'http'] } = optionsOf(options);
  const named = Array.isArray(given) && given.length > 0 && given.every((name) => /^[a-z][a-z\d+.-]*:?$/i.test(name));
  checkOption(named, 'schemes', 'be a list of schemes such as "https"');
  const schemes = given.map((name: string) => name.toLowerCase().replace(':', ''));
  const scheme = schemes.includes('https') ? 'https' : schemes[0]!;
  const start = scheme + (/^(mailto|tel|sms|urn|data)$/.test(scheme) ? ':' : '://');
  return textRule(
    (text) => !isUrl(text, schemes) && issue('url', 'Enter a full address that starts with {start}', { start }),
    options,
  );
}
