import { PercentField } from '@fieldwright/react';
import { between } from '@fieldwright/validators';

export default function BetweenExample() {
  return <PercentField label="Deposit" rules={[between(0.1, 0.5)]} />;
}
