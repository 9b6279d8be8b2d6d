import { FileField } from '@fieldwright/react';
import { useState } from 'react';

export default function Receipts() {
  const [files, setFiles] = useState<File[]>([]);
  return (
    <>
      <FileField
        label="Receipts"
        description="Up to 5 PDFs or pictures, of 10 MB each."
        multiple
        accept=".pdf, image/*"
        maxSize={10_000_000}
        maxFiles={5}
        value={files}
        onChange={setFiles}
      />
      <output>{JSON.stringify(files.map((file) => file.name))}</output>
    </>
  );
}
