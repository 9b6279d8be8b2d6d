import '@fieldwright/react/styles.css';
import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

export default function App() {
  const [price, setPrice] = useState<number | null>(null);
  return <CurrencyField label="Price" currency="USD" value={price} onChange={setPrice} />;
}
