import { PatternField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PostcodeExample from './postcode.tsx';
import postcodeCode from './postcode.tsx?raw';
import ZipCodeExample from './zip-code.tsx';
import zipCodeCode from './zip-code.tsx?raw';
import TaxIdExample from './tax-id.tsx';
import taxIdCode from './tax-id.tsx?raw';
import MacAddressExample from './mac-address.tsx';
import macAddressCode from './mac-address.tsx?raw';
import OfficeLineExample from './office-line.tsx';
import officeLineCode from './office-line.tsx?raw';

export default {
  id: 'fields-patternfield',
  title: 'Fields/Codes and patterns/PatternField',
  component: PatternField,
  tags: ['!dev'],
} satisfies Meta;

export const Postcode = example(PostcodeExample, postcodeCode);
export const ZipCode = example(ZipCodeExample, zipCodeCode);
export const TaxId = example(TaxIdExample, taxIdCode);
export const MacAddress = example(MacAddressExample, macAddressCode);
export const OfficeLine = example(OfficeLineExample, officeLineCode);

export const Playground = {
  ...playground(PatternField, { label: 'Reference', value: 'AB1234', pattern: 'AA-####', guide: true }),
  tags: ['dev'],
};
