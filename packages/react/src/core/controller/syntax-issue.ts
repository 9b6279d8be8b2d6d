import type { RuleIssue } from '@fieldwright/validators';

/** The domain of an e-mail address, if it has letters beyond ASCII. */
const INTERNATIONAL_DOMAIN = /(?<=@)[^@,\s]*[^\0-\x7f][^@,\s]*/g;

/** Browsers take such a domain when it is typed, but check only its ASCII form. */
function toAscii(domain: string): string {
  try {
    return new URL(`http://${domain}`).hostname;
  } catch {
    return domain;
  }
}

/** The browser's own complaint about an e-mail address or a URL. */
export function syntaxIssue(element: HTMLElement | undefined, syntax?: string): RuleIssue | undefined {
  const input = element as HTMLInputElement | undefined;
  const type = syntax ?? input?.type;
  if (type !== 'email' && type !== 'url') return undefined;
  if (!input?.willValidate) return undefined;
  // The control's own `validationMessage` may be one that the field gave it, so a spare input is asked.
  const probe = Object.assign(input.ownerDocument.createElement('input'), { type, multiple: input.multiple });
  probe.value = type === 'email' ? input.value.replace(INTERNATIONAL_DOMAIN, toAscii) : input.value;
  return probe.validity.typeMismatch ? { code: 'native', message: probe.validationMessage, custom: true } : undefined;
}
