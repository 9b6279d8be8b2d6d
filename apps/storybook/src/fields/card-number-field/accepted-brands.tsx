import { CardNumberField } from '@fieldwright/react';
import { paymentCard } from '@fieldwright/validators';

export default function AcceptedBrands() {
  return (
    <CardNumberField
      label="Card number"
      description="Visa or Mastercard"
      rules={[paymentCard({ brands: ['visa', 'mastercard'] })]}
    />
  );
}
