import { CurrencyField } from '@fieldwright/react';
import { max, warn } from '@fieldwright/validators';

export default function WarnExample() {
  return <CurrencyField label="Tip" currency="USD" rules={[warn(max(100), 'That is a large tip. Check the amount')]} />;
}
