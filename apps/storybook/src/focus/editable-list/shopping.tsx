import { EditableList, type EditableRow } from '@fieldwright/react';
import { useState } from 'react';

export default function Shopping() {
  const [rows, setRows] = useState<EditableRow[]>([
    { id: 1, text: 'Milk' },
    { id: 2, text: 'Bread' },
  ]);
  return (
    <>
      <EditableList label="Shopping list" value={rows} onChange={setRows} />
      <output>{JSON.stringify(rows.map((row) => row.text))}</output>
    </>
  );
}
