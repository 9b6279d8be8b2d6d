import { DateField } from '@fieldwright/react';
import { useState } from 'react';

export default function Stay() {
  const [arrival, setArrival] = useState<string | null>('2030-07-14');
  const [departure, setDeparture] = useState<string | null>('2030-07-21');
  return (
    <>
      <DateField label="Arrival" value={arrival} onChange={setArrival} />
      <DateField label="Departure" min={arrival} value={departure} onChange={setDeparture} />
      <output>{JSON.stringify([arrival, departure])}</output>
    </>
  );
}
