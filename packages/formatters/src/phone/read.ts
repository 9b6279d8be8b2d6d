import {
  getCountryCallingCode,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type MetadataJson,
  type PhoneNumber,
} from 'libphonenumber-js/core';
import type { Issue, ParseResult } from '../format/format.ts';
import { incomplete, invalid, issue } from '../format/result.ts';

/** Whose numbers need no country code, and the data that numbers are checked against. */
export interface PhoneSettings {
  country: CountryCode | undefined;
  metadata: MetadataJson;
}

/** More than any number needs, with the prefix that dials abroad. */
const MOST_DIGITS = 22;

/** Fewer digits than this beside a comma or a line break are a slip, not a second number. */
const FEWEST_DIGITS = 6;

/** A slash after this many digits starts a second number. After fewer, it ends an area code. */
const SECOND_NUMBER = /^(?:00|(?!00))(?:[^\d/]*\d){9}[^/]*\/(?:\D*\d){6}/;

/**
 * A mobile with its country code twice, as when `49 171…` follows a prefilled `+49`. In Germany, Indonesia and Kosovo,
 * libphonenumber takes it for a very long landline. The same slip in a shorter number cannot be told from a real one.
 */
const CODE_TWICE = /^\+(49491[5-7]\d{8,9}|62628\d{8,11}|3833834\d{7})$/;

/** Fewer digits are far more often a national number that lacks its 0, as Indian and Turkish mobiles are written. */
const FOREIGN_WITHOUT_PLUS = /^[1-9]\d{10,}$/;

const EXTENSION_WORDS =
  'x|ext|extn|extensi[oó]n|dw|durchwahl|app|poste|anexo|int|interno|ramal|tst|toestel|wew|ankn|dahili|доб|вн|内線|内线|分机|分機|转|轉|내선|ต่อ|تحويلة';
const EXTENSION = /* @__PURE__ */ new RegExp(`\\d[\\s,;()-]*((${EXTENSION_WORDS})[\\s.:=]*\\d*|[#~] *\\d+)[#)]?$`, 'i');

/**
 * Names what a text holds besides one number. Left to itself, libphonenumber drops an extension and picks the first
 * of two numbers.
 */
export function findExtra(text: string, settings: PhoneSettings): Issue | undefined {
  if (EXTENSION.test(text)) return issue('phone-extension', 'Enter the number without its extension');
  const numbers = text.split(/[,;+\t\r\n]|\bor\b/i).filter((part) => part.replace(/\D/g, '').length >= FEWEST_DIGITS);
  // Two numbers around a slash are mostly too long for one, which has its own issue.
  const fitAsOne = SECOND_NUMBER.test(text) && !findSurplus(text.replace(/[^\d+]/g, ''), settings);
  if (numbers.length > 1 || fitAsOne) return issue('phone-several', 'Enter one phone number');
  return /\p{L}/u.test(text) ? issue('phone-letters', 'Enter the number in digits, without letters') : undefined;
}

/** The ways to read content. People write `00` for the plus even where another prefix dials abroad. */
function spellingsOf(content: string, { country }: PhoneSettings): string[] {
  if (!content.startsWith('00')) return [content];
  const withPlus = `+${content.slice(2)}`;
  return country ? [withPlus, content] : [withPlus];
}

function lengthFaultOf(spelling: string, { country, metadata }: PhoneSettings) {
  return validatePhoneNumberLength(spelling, { defaultCountry: country }, metadata);
}

/** The number that a spelling stands for, if there is such a number. */
export function numberOf(spelling: string, { country, metadata }: PhoneSettings): PhoneNumber | undefined {
  const number = parsePhoneNumberFromString(spelling, { defaultCountry: country, extract: false }, metadata);
  return number?.isValid() ? number : undefined;
}

/** Why no further digit can make this content a number. */
export function findSurplus(content: string, settings: PhoneSettings): Issue | undefined {
  if (content.lastIndexOf('+') > 0) return issue('phone-plus', 'Use + only at the start of the number');
  const long =
    content.length > MOST_DIGITS ||
    spellingsOf(content, settings).every((spelling) => lengthFaultOf(spelling, settings) === 'TOO_LONG');
  return long ? issue('phone-too-long', 'This phone number has too many digits') : undefined;
}

/** Reads digits, with or without a plus before them. */
export function readPhone(content: string, settings: PhoneSettings): ParseResult<string> {
  const surplus = findSurplus(content, settings);
  if (surplus) return invalid(surplus);
  const spellings = spellingsOf(content, settings);
  const [spelling = ''] = spellings;
  if (!settings.country && spelling[0] !== '+') {
    return invalid(issue('phone-country', 'Start with + and the country code'));
  }

  if (CODE_TWICE.test(spelling)) return invalid(checkCountryCode());

  const found = spellings.flatMap((each) => numberOf(each, settings) ?? []);
  const [number, other = number && withoutItsPlus(content, number, settings)] = found.some(isLikely)
    ? found.filter(isLikely)
    : found;
  if (number && other && other.number !== number.number) return invalid(ambiguous(number, other));
  if (number) return { status: 'valid', value: number.number };

  const faults = spellings.map((each) => lengthFaultOf(each, settings));
  // A country code has three digits at most, so a shorter unknown one may still be on its way.
  if (faults[0] === 'INVALID_COUNTRY' && faults.at(-1) !== 'TOO_SHORT' && spelling.length > 3) {
    return invalid(checkCountryCode());
  }
  if (faults[0]) return incomplete(issue('incomplete-phone', 'Enter the whole phone number'));
  const unknown = issue('no-such-phone', 'Check the phone number and its area code');
  return findSurplus(`${content}0`, settings) ? invalid(unknown) : incomplete(unknown);
}

/**
 * The other number that content may be, if it starts with a country code. In Germany `49 171 3920042` is a mobile that
 * lacks its plus, or a number in the area 0491 that lacks its 0. Chromium autofills `+1 202…` without its plus.
 */
function withoutItsPlus(content: string, national: PhoneNumber, settings: PhoneSettings): PhoneNumber | undefined {
  const { country, metadata } = settings;
  if (!country) return undefined;
  // Indonesians often leave the 0 off a mobile, which then looks like a Japanese or Korean number.
  const mayBeForeign = FOREIGN_WITHOUT_PLUS.test(content) && !(country === 'ID' && content[0] === '8');
  if (!mayBeForeign && !content.startsWith(getCountryCallingCode(country, metadata))) return undefined;
  // Nothing is lacking from a number that is written just as its country writes it, like an Italian 393 mobile.
  const written = national.formatNational();
  if (written !== content && written.replace(/\D/g, '') === content) return undefined;
  const number = numberOf(`+${content}`, settings);
  return number && isLikely(number) ? number : undefined;
}

/**
 * Whether a number is worth weighing against another reading of the same digits. The small metadata also takes digits
 * that hardly anyone has as a number: very few of them, a carrier's `00` prefix, or ones that it has no layout for.
 */
function isLikely(number: PhoneNumber): boolean {
  return /^(?!00)\d{7}/.test(number.nationalNumber) && /\d \d+\D\d/.test(number.formatInternational());
}

const checkCountryCode = (): Issue => issue('phone-country', 'Check the country code', { variant: 'unknown' });

function ambiguous(one: PhoneNumber, other: PhoneNumber): Issue {
  const [first, second] = [one, other].sort((a, b) => a.number.length - b.number.length);
  return issue('phone-country', 'This can be {first} or {second}. Start with + and the country code', {
    first: first!.formatInternational(),
    second: second!.formatInternational(),
    variant: 'ambiguous',
  });
}
