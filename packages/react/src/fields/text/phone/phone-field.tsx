import { phoneFormat, type PhoneCountry, type PhoneFormatOptions } from '@fieldwright/formatters/phone';
import { isSupportedCountry } from 'libphonenumber-js';
import { useState, type ForwardedRef } from 'react';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useFormat } from '../../../controls/text/use-format.ts';
import { useFormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { checkCountries } from './countries.ts';
import { CountryPicker } from './country-picker.tsx';
import { useAutofillDoubt } from './use-autofill-doubt.ts';
import { useCountryChange, useLastEntry } from './use-country-change.ts';
import { BAD_PROPS, fromProps } from '../../../core/provider/bad-props.ts';
import { useSettings } from '../../../core/provider/field-provider.tsx';

interface PickerProps {
  /** Shows a list of countries before the number: all of them, or those given. It starts at `country`. */
  countryPicker?: boolean | readonly PhoneCountry[];
  /** Called when the person picks a country. */
  onCountryChange?: (country: PhoneCountry) => void;
  /** The language of the countries' names. Default: the provider's. */
  locale?: string;
}

/** Props of `PhoneField`. */
export type PhoneFieldProps = FormattedFieldProps<string | null, PhoneFormatOptions & PickerProps>;

/** A national or international phone number, formatted as it is typed. The value is E.164: `'+12125550123'`. */
export const PhoneField = /* @__PURE__ */ withRef(function PhoneField(
  { countryPicker, onCountryChange, ...props }: PhoneFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  // A pick holds until the app gives another country.
  const [pick, setPick] = useState<{ country: PhoneCountry; over?: PhoneCountry }>();
  if (pick && pick.over !== props.country) setPick(undefined);
  const country = pick?.country ?? props.country;
  const [plainFormat, rest] = useFormat(phoneFormat, { ...props, country }, ['country', 'metadata']);
  const [waryFormat, trustAutofill] = useAutofillDoubt(plainFormat);
  const [format, lastEntry] = useLastEntry(waryFormat);
  const textContext = {
    value: pick?.country,
    // A saved form may name any country.
    set: (saved?: string) =>
      setPick(saved && isSupportedCountry(saved) ? { country: saved, over: props.country } : undefined),
  };
  const { locale } = useSettings();
  const [, pickerIssue] = fromProps(
    () => checkCountries(countryPicker, props.locale ?? locale),
    () => {},
  );
  const options = { ...rest, format, textContext, optionsIssue: pickerIssue ?? rest.optionsIssue };
  const input = useFormattedInput(options, ref);
  useCountryChange(input, { country, isPicked: !!pick, format, lastEntry });

  const before =
    countryPicker && options.optionsIssue !== BAD_PROPS ? (
      <CountryPicker
        input={input}
        country={country?.toUpperCase() as PhoneCountry | undefined}
        countries={countryPicker === true ? undefined : countryPicker}
        locale={props.locale}
        disabled={props.disabled || props.readOnly}
        onPick={(picked) => {
          trustAutofill();
          setPick({ country: picked, over: props.country });
          onCountryChange?.(picked);
        }}
      />
    ) : null;
  return <FormattedField input={input} props={props} kind="fw-phone" before={before} />;
});
