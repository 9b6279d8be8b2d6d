import { AsYouType, isSupportedCountry, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js';
import { checkOption } from '../format/check-option.ts';
import { contentFormat } from '../format/content-format.ts';
import type { EditableFormat } from '../format/format.ts';
import { invalid, TEXT_LIMIT } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { findExtra, findSurplus, readPhone } from './read.ts';

/** A country's two-letter code (ISO 3166), such as `'US'`. */
export type PhoneCountry = CountryCode;

/** Options of `phoneFormat`. */
export interface PhoneFormatOptions {
  /** Whose numbers may be written without a country code. Without it, every number must start with `+`. */
  country?: PhoneCountry;
}

const LABEL = /^(tel|telephone|phone)\b[ .]*:?(\/\/)? */i;
const DECORATION = /[ ()[\]./-]/;

/** A phone number, national or international, laid out as it is typed. The value is E.164: `'+12125550123'`. */
export function phoneFormat(options: PhoneFormatOptions = {}): EditableFormat<string> {
  const country = (options.country ? String(options.country).toUpperCase() : undefined) as CountryCode | undefined;
  checkOption(!country || isSupportedCountry(country), 'country', `be a code such as US, not "${options.country}"`);

  const digits = contentFormat({
    prepare: withoutLabel,
    allow: /[\d+]/,
    decoration: DECORATION,
    arrange(content) {
      const text = new AsYouType(country).input(content);
      return text.replace(new RegExp(DECORATION, 'g'), '') === content ? text : content;
    },
    refuse: (content) => findSurplus(content, country),
    read: (content) => readPhone(content, country),
    hints: { inputMode: 'tel', autoComplete: 'tel' },
  });

  function reads(text: string, value?: string): boolean {
    const result = digits.parse(text);
    return result.status === 'valid' && result.value === (value ?? result.value);
  }

  return {
    ...digits,
    format(value) {
      const text = digits.format(value);
      const number = reads(text) ? parsePhoneNumberFromString(text, country) : undefined;
      if (!number) return text;
      const forms = [number.formatNational(), number.formatInternational()];
      return forms.find((form) => reads(form, number.number)) ?? number.number;
    },
    parse(text) {
      const extra = extraIn(text);
      return extra ? invalid(extra) : digits.parse(text);
    },
    edit(draft, change) {
      const extra = extraIn(change.text);
      if (extra) return { refused: extra };
      // A pasted number that has its own country code replaces whatever is there, such as a prefilled +1.
      const abroad = change.kind === 'insert' && /^\(?(\+|00|011)/.test(withoutLabel(normalize(change.text).trim()));
      const whole = abroad && (reads(change.text) || (change.text.includes('+') && /^\+\d{0,3} ?$/.test(draft.text)));
      return digits.edit(draft, whole ? { ...change, start: 0, end: draft.text.length } : change);
    },
  };
}

const withoutLabel = (text: string): string => text.replace(LABEL, '');

const extraIn = (text: string) =>
  text.length > TEXT_LIMIT ? undefined : findExtra(withoutLabel(normalize(text).trim()));
