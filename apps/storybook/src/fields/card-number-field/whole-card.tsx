import type { CardBrand } from '@fieldwright/formatters';
import { CardCvcField, CardExpiryField, CardNumberField } from '@fieldwright/react';
import { useState } from 'react';

export default function WholeCard() {
  const [brand, setBrand] = useState<CardBrand | null>(null);
  return (
    <>
      <CardNumberField label="Card number" name="number" onBrandChange={setBrand} />
      <CardExpiryField label="Expiry date" name="expiry" />
      <CardCvcField label="Security code" name="code" brand={brand} />
    </>
  );
}
