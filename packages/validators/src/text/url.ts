import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue, RuleOptions } from '../engine/rule.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import { textRule } from './text-rule.ts';

/** The options of `url`. */
export interface UrlOptions extends RuleOptions {
  /** The schemes to accept, in place of `http` and `https`. */
  schemes?: readonly string[];
}

/** Encoding an international host name takes quadratic time, and no real one comes near this length. */
const LONGEST_AUTHORITY = 2000;

/** `start` is how an address should begin, such as `https://`. */
function findFault(text: string, schemes: string[], start: string): RuleIssue | false {
  const notAnAddress = () => issue('url', 'Enter a full address that starts with {start}', { start });
  // The URL parser mends these without a word, so the text would not be the address that was checked.
  if (/[\s\p{Cc}\\]/u.test(text)) return notAnAddress();
  const [, scheme = '', authority = '', rest] = /^([^:]*):(?:\/\/([^/?#]*))?(.?)/.exec(text) ?? [];
  if (/[\p{Cf}\p{DI}]/u.test(scheme + authority)) {
    return issue('url', 'This address has an invisible character in it. Type it again', {
      start,
      variant: 'invisible',
    });
  }
  const needsHost = /^(https?|wss?|ftp)$/i.test(scheme);
  if (!schemes.includes(scheme.toLowerCase()) || !(authority || (rest && !needsHost))) return notAnAddress();
  const hostname = authority.length > LONGEST_AUTHORITY ? undefined : hostnameOf(text);
  if (hostname === undefined || (needsHost && !/^(\[.+\]|([\w-]+\.)*[\w-]+\.?)$/.test(hostname))) return notAnAddress();

  // The parser also decodes a host, and makes an IP address of any number: `5551234` becomes `0.84.180.130`.
  const written = authority.slice(authority.lastIndexOf('@') + 1).replace(/:\d*$/, '');
  const rewritten = written !== hostname && (written.includes('%') || /^[\d.]+$/.test(hostname));
  return rewritten && issue('url', 'Check the name of the site in this address', { start, variant: 'host' });
}

function hostnameOf(text: string): string | undefined {
  try {
    return new URL(text).hostname;
  } catch {
    return undefined;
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
  return textRule((text) => findFault(text, schemes, start), options);
}
