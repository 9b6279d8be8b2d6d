import { CurrencyField } from '@fieldwright/react';
import { min } from '@fieldwright/validators';

export default function MinExample() {
  return <CurrencyField label="Donation" currency="USD" rules={[min(5)]} />;
}
