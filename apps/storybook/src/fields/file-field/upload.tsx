import { FileField } from '@fieldwright/react';
import { useEffect, useState } from 'react';

const contract = new File([new Uint8Array(84_000)], 'contract.pdf', { type: 'application/pdf' });

/** Stands in for a request that reports its progress. Returns the way to abort it. */
function upload(_file: File, onProgress: (done: number) => void) {
  const timers = [1, 2, 3, 4, 5].map((step) => setTimeout(() => onProgress(step / 5), step * 400));
  return () => timers.forEach(clearTimeout);
}

export default function Upload() {
  const [file, setFile] = useState<File | null>(contract);
  const [done, setDone] = useState(0);
  useEffect(() => (file ? upload(file, setDone) : undefined), [file]);

  function change(next: File | null) {
    setFile(next);
    setDone(0);
  }

  return <FileField label="Contract" value={file} onChange={change} progress={() => done} />;
}
