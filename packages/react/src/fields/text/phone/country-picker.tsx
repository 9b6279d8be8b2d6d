import type { PhoneCountry } from '@fieldwright/formatters/phone';
import { useMemo, useRef, useSyncExternalStore, type ChangeEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { FormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { Icon } from '../../../core/frame/icon.tsx';
import { useLabel, useSettings } from '../../../core/provider/field-provider.tsx';
import { useShallow } from '../../../core/provider/use-shallow.ts';
import { listCountries, splitNumber } from './countries.ts';

interface Props {
  input: FormattedInput<unknown>;
  /** The country of a number that names none. */
  country?: PhoneCountry;
  countries?: readonly PhoneCountry[];
  locale?: string;
  disabled?: boolean;
  onPick(country: PhoneCountry): void;
}

const neverChanges = () => () => {};

/** A native select under the short name of the number's country. Picking another reads the same digits as its own. */
export function CountryPicker({ input, disabled, onPick, ...props }: Props): ReactNode {
  const label = useLabel();
  const settings = useSettings();
  const { country, code, national } = splitNumber(input.text, props.country);
  const short = country ?? `+${code ?? ''}`;

  // The names of countries differ between runtimes, so a server writes none.
  const hydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const [countries, locale] = [useShallow(props.countries), props.locale ?? settings.locale];
  const options = useMemo(
    () =>
      (hydrated ? listCountries(countries, locale) : []).map(({ country, name, code }) => (
        // The mark keeps the plus before its digits in a right-to-left name.
        <option key={country} value={country}>{`${name} \u200e+${code}`}</option>
      )),
    [hydrated, countries, locale],
  );
  const listed = options.some(({ key }) => key === country);

  // Arrow keys pick every country on the way, and each might add or drop a trunk prefix.
  const digits = useRef<string>(undefined);
  function pick({ target }: ChangeEvent<HTMLSelectElement>): void {
    const text = digits.current ?? national;
    if (target.matches(':focus')) digits.current = text;
    flushSync(() => onPick(target.value as PhoneCountry));
    if (!input.text) return;
    input.setText(text, 'pick');
    input.commit();
  }

  return (
    <span className="fw-country">
      <span aria-hidden="true" dir="ltr" translate="no">
        {short}
      </span>
      <Icon path="M4.5 6.5l3.5 3.5 3.5-3.5" />
      <select
        // It is no part of the form, whose reset would move it to the first country.
        form=""
        value={listed ? country : ''}
        disabled={disabled}
        aria-label={label('country', 'Country')}
        aria-controls={input.inputProps.id}
        onChange={pick}
        onBlur={() => (digits.current = undefined)}
      >
        {!listed && (
          <option value="" disabled>
            {short}
          </option>
        )}
        {options}
      </select>
    </span>
  );
}
