import { TextField } from '@fieldwright/react';
import { paymentCard } from '@fieldwright/validators';

export default function PaymentCardExample() {
  return (
    <TextField label="Card number" inputMode="numeric" rules={[paymentCard({ brands: ['visa', 'mastercard'] })]} />
  );
}
