import { AsYouType, isSupportedCountry, type CountryCode, type MetadataJson } from 'libphonenumber-js/core';
import smallMetadata from 'libphonenumber-js/metadata.min.json';
import { checkOption } from '../format/check-option.ts';
import { contentFormat } from '../format/content-format.ts';
import type { EditableFormat } from '../format/format.ts';
import { normalize } from '../text/normalize.ts';
import { findExtra, findSurplus, numberOf, readPhone, type PhoneSettings } from './read.ts';

/** A country's two-letter code (ISO 3166), such as `'US'`. */
export type PhoneCountry = CountryCode;

/** Options of `phoneFormat`. */
export interface PhoneFormatOptions {
  /** The country of numbers that have no country code. Without it, every number must start with `+` or `00`. */
  country?: PhoneCountry;
  /**
   * The data that numbers are validated with, such as the default export of `libphonenumber-js/max/metadata`. Default:
   * that package's small set, which accepts many numbers with a missing digit.
   */
  metadata?: MetadataJson;
}

const LABEL = /^(tel|telephone|phone)\b[ .]*:?(\/\/)? */i;
const DECORATION = /[ ()[\]./-]/;

/** A national or international phone number, formatted as it is typed. The value is E.164: `'+12125550123'`. */
export function phoneFormat(options: PhoneFormatOptions = {}): EditableFormat<string> {
  const settings = settingsOf(options);

  const digits = contentFormat({
    prepare: withoutLabel,
    findExtra: (text) => findExtra(text, settings),
    allow: /[\d+]/,
    decoration: DECORATION,
    arrange: (content) => arrange(content, settings),
    refuse: (content) => findSurplus(content, settings),
    read: (content) => readPhone(content, settings),
    // A pasted number that has its own country code replaces whatever is there, such as a prefilled +1.
    replacesAll: (pasted, text) =>
      /^\(?(\+|00|011)/.test(withoutLabel(normalize(pasted).trim())) &&
      (valueOf(pasted) !== undefined || (pasted.includes('+') && /^\+\d{0,3} ?$/.test(text))),
    hints: { inputMode: 'tel', autoComplete: 'tel' },
  });

  function valueOf(text: string): string | undefined {
    const result = digits.parse(text);
    return result.status === 'valid' ? result.value : undefined;
  }

  return {
    ...digits,
    format(value) {
      const text = digits.format(value);
      const number = numberOf(valueOf(text) ?? '', settings);
      if (!number) return text;
      const forms = [number.formatNational(), number.formatInternational()];
      return forms.find((form) => valueOf(form) === number.number) ?? number.number;
    },
  };
}

function settingsOf(options: PhoneFormatOptions): PhoneSettings {
  const metadata = options.metadata ?? smallMetadata;
  checkOption(metadata.countries, 'metadata', 'be the default export of libphonenumber-js/max/metadata, or the like');
  const country = (options.country ? String(options.country).toUpperCase() : undefined) as CountryCode | undefined;
  const known = !country || isSupportedCountry(country, metadata);
  checkOption(known, 'country', `be a code such as US, not "${options.country}"`);
  return { country, metadata };
}

const withoutLabel = (text: string): string => text.replace(LABEL, '');

function arrange(content: string, { country, metadata }: PhoneSettings): string {
  const layOut = (digits: string) => new AsYouType(country, metadata).input(digits);
  let text = layOut(content);
  // libphonenumber lays out `00` only where that is the country's own prefix for calls abroad.
  if (text === content && /^00[1-9]/.test(content)) text = layOut(`+${content.slice(2)}`).replace('+', '00 ');
  return text.replace(new RegExp(DECORATION, 'g'), '') === content ? text : content;
}
