import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

// Was: <NumericFormat prefix="$" thousandSeparator decimalScale={2} fixedDecimalScale
//        allowNegative={false} onValueChange={({ floatValue }) => setSalary(floatValue)} />
export default function Salary() {
  const [salary, setSalary] = useState<number | null>(52000);
  return <CurrencyField label="Salary" currency="USD" min={0} value={salary} onChange={setSalary} />;
}
