import { PhoneField } from '@fieldwright/react/phone';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import MobileExample from './mobile.tsx';
import mobileCode from './mobile.tsx?raw';
import FullMetadataExample from './full-metadata.tsx';
import fullMetadataCode from './full-metadata.tsx?raw';
import AnyCountryExample from './any-country.tsx';
import anyCountryCode from './any-country.tsx?raw';
import FewCountriesExample from './few-countries.tsx';
import fewCountriesCode from './few-countries.tsx?raw';

export default {
  id: 'fields-phonefield',
  title: 'Fields/Codes and patterns/PhoneField',
  component: PhoneField,
  tags: ['!dev'],
} satisfies Meta;

export const Mobile = example(MobileExample, mobileCode);
export const FullMetadata = example(FullMetadataExample, fullMetadataCode);
export const AnyCountry = example(AnyCountryExample, anyCountryCode);
export const FewCountries = example(FewCountriesExample, fewCountriesCode);

export const Playground = {
  ...playground(PhoneField, { label: 'Phone', value: '+12125550123', country: 'US', countryPicker: false }),
  tags: ['dev'],
};
