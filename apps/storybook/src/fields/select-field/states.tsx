import { SelectField } from '@fieldwright/react';

export default function States() {
  return (
    <>
      <SelectField label="Floating label" labelPlacement="floating" options={['EUR', 'USD']} defaultValue="EUR" />
      <SelectField label="Read-only" readOnly options={['EUR', 'USD']} defaultValue="EUR" />
      <SelectField label="Disabled" disabled options={['EUR', 'USD']} defaultValue="EUR" />
      <SelectField label="Currency" required options={['EUR', 'USD']} error="Choose a currency" />
    </>
  );
}
