import { TextArea } from '@fieldwright/react';

export default function Counted() {
  return (
    <TextArea
      label="Payment reference"
      maxLength={60}
      rows={2}
      maxRows={5}
      defaultValue="Rent for March, with the deposit for the garage key and the cleaning"
    />
  );
}
