import { IbanField } from '@fieldwright/react';
import { check } from '@fieldwright/validators';

const german = check((iban: string) => iban.startsWith('DE'), { message: 'Enter a German account' });

export default function OneCountry() {
  return <IbanField label="IBAN" rules={[german]} />;
}
