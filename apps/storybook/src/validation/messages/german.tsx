import { de } from '@fieldwright/messages/de';
import { CurrencyField, FieldProvider } from '@fieldwright/react';
import { min, required } from '@fieldwright/validators';

export default function GermanExample() {
  return (
    <FieldProvider locale="de-DE" messages={de}>
      <CurrencyField label="Spende" lang="de" currency="EUR" defaultValue={2} clearable rules={[required(), min(5)]} />
    </FieldProvider>
  );
}
