import { parsePhoneNumberFromString, validatePhoneNumberLength, type CountryCode } from 'libphonenumber-js';
import type { Issue, ParseResult } from '../format/format.ts';
import { incomplete, invalid, issue } from '../format/result.ts';

/** More than any number needs, with the prefix that dials abroad. */
const MOST_DIGITS = 22;

/** Fewer digits than this beside a comma or a line break are a slip, not a second number. */
const FEWEST_DIGITS = 6;

/**
 * Names what a text holds besides one number. Left to itself, libphonenumber drops an extension and picks the first
 * of two numbers.
 */
export function findExtra(text: string): Issue | undefined {
  if (/\d[\s,;()-]*((x|ext|extn|extension)[\s.:=]*|[#~] *)\d+[#)]?$/i.test(text)) {
    return issue('phone-extension', 'Enter the number without its extension');
  }
  const numbers = text.split(/[,;+\t\r\n]|\bor\b/i).filter((part) => part.replace(/\D/g, '').length >= FEWEST_DIGITS);
  if (numbers.length > 1) return issue('phone-several', 'Enter one phone number');
  return /\p{L}/u.test(text) ? issue('phone-letters', 'Enter the number in digits, without letters') : undefined;
}

/** Why no further digit can make this content a number. */
export function findSurplus(content: string, country: CountryCode | undefined): Issue | undefined {
  if (content.lastIndexOf('+') > 0) return issue('phone-plus', 'Use + only at the start of the number');
  const long = content.length > MOST_DIGITS || validatePhoneNumberLength(content, country) === 'TOO_LONG';
  return long ? issue('phone-too-long', 'This phone number has too many digits') : undefined;
}

/** Reads digits, with or without a plus before them. */
export function readPhone(content: string, country: CountryCode | undefined): ParseResult<string> {
  const surplus = findSurplus(content, country);
  if (surplus) return invalid(surplus);
  if (!country && content[0] !== '+') return invalid(issue('phone-country', 'Start with + and the country code'));

  const number = parsePhoneNumberFromString(content, { defaultCountry: country, extract: false });
  if (number?.isValid()) return { status: 'valid', value: number.number };

  const length = validatePhoneNumberLength(content, country);
  // A country code has three digits at most, so a shorter unknown one may still be on its way.
  if (length === 'INVALID_COUNTRY' && content.length > 3) {
    return invalid(issue('phone-country', 'Check the country code', { variant: 'unknown' }));
  }
  if (length) return incomplete(issue('incomplete-phone', 'Enter the whole phone number'));
  const unknown = issue('no-such-phone', 'Check the phone number and its area code');
  return findSurplus(`${content}0`, country) ? invalid(unknown) : incomplete(unknown);
}
