import { CurrencyField } from '@fieldwright/react';
import './amounts.css';

export default function Amounts() {
  return (
    <>
      <CurrencyField className="amount" label="Rent" currency="USD" defaultValue={1250} />
      <CurrencyField className="amount" label="Parking" currency="USD" defaultValue={85.5} />
    </>
  );
}
