import type { EditableFormat } from '@fieldwright/formatters';
import { phoneFormat } from '@fieldwright/formatters/phone';
import { parsePhoneNumberFromString } from 'libphonenumber-js';
import { useMemo, useRef } from 'react';

type PhoneFormat = EditableFormat<string>;

const NORTH_AMERICAN_LAYOUT = /^(\([2-9]\d\d\) ?|[2-9]\d\d[.-])[2-9]\d\d[.-]\d{4}$/;

const digitsOf = (text: string) => text.replace(/\D/g, '');

/** Whether a text that the format takes for a number of its country is not written as that country writes it. */
function looksForeign(text: string, format: PhoneFormat): boolean {
  const read = format.parse(text);
  const number = read.status === 'valid' ? parsePhoneNumberFromString(read.value) : undefined;
  if (number?.nationalNumber !== digitsOf(text) || number.countryCallingCode === '1') return false;
  const lacksTrunkPrefix = digitsOf(number.formatNational()) !== number.nationalNumber;
  return lacksTrunkPrefix || NORTH_AMERICAN_LAYOUT.test(text.trim());
}

/**
 * Gives a format that asks for the country code of an autofilled number that looks foreign. A person who leaves out
 * the trunk prefix means the field's country, but autofill knows nothing of it. `trust` ends the doubt.
 */
export function useAutofillDoubt(format: PhoneFormat): [format: PhoneFormat, trust: () => void] {
  const autofilled = useRef<string>(undefined);
  return useMemo(() => {
    const edit: PhoneFormat['edit'] = (draft, change) => {
      const next = format.edit(draft, change);
      const { text } = change;
      // The autofilled text is entered again when the app changes the country.
      if ('refused' in next || !(change.autofill || text === autofilled.current)) return next;
      const filled = looksForeign(text, format) ? { text, start: text.length, end: text.length } : next;
      autofilled.current = filled.text;
      return filled;
    };
    const parse: PhoneFormat['parse'] = (text) => {
      const isDoubtful = text === autofilled.current && looksForeign(text, format);
      // With no country, the format asks for the code.
      return (isDoubtful ? phoneFormat() : format).parse(text);
    };
    return [{ ...format, edit, parse }, () => (autofilled.current = undefined)];
  }, [format]);
}
