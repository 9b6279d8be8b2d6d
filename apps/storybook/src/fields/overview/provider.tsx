import { CurrencyField, FieldProvider, PercentField } from '@fieldwright/react';

export default function Provider() {
  return (
    <FieldProvider locale="fr-FR" defaults={{ size: 'small' }}>
      <CurrencyField label="Montant" currency="EUR" defaultValue={1234.5} />
      <PercentField label="TVA" defaultValue={0.055} />
    </FieldProvider>
  );
}
