import type { PhoneCountry } from '@fieldwright/formatters/phone';
import { AsYouType, getCountries, getCountryCallingCode, isSupportedCountry } from 'libphonenumber-js';

/** Where a text says that it is from, and what it holds after any country code. */
export function splitNumber(text: string, home: PhoneCountry | undefined) {
  const typed = new AsYouType(home);
  typed.input(text);
  const code = typed.isInternational() ? typed.getCallingCode() : undefined;
  const homeCode = home && getCountryCallingCode(home);
  if (!code) return { country: home, code, national: text };
  // Several countries share some codes, and only the area code tells them apart.
  const country = typed.getCountry() ?? (code === homeCode ? home : undefined);
  // Anything besides a number stays in the text, with its error.
  const national = /[^\d ()+./-]/.test(text) ? text : (typed.getNumber()?.nationalNumber ?? '');
  return { country, code, national };
}

/** Countries with their names and codes: those given, in that order, or else all of them by name. */
export function listCountries(given: readonly PhoneCountry[] | undefined, locale: string) {
  const names = new Intl.DisplayNames([locale, 'en-US'], { type: 'region' });
  const list = (given ?? getCountries()).map((country) => ({
    country,
    name: names.of(country) ?? country,
    code: getCountryCallingCode(country),
  }));
  const { compare } = new Intl.Collator([locale, 'en-US']);
  return given ? list : list.sort((a, b) => compare(a.name, b.name));
}

/** Throws if a picker cannot list these countries in this locale. */
export function checkCountries(picker: boolean | readonly PhoneCountry[] | undefined, locale: string): void {
  if (!picker) return;
  Intl.getCanonicalLocales(locale);
  const unknown = picker === true ? [] : picker.filter((country) => !isSupportedCountry(country));
  if (unknown.length)
    throw new RangeError(`Fieldwright: "countryPicker" must list codes such as US, not "${unknown[0]}".`);
}
