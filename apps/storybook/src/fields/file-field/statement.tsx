import { Button, FileField } from '@fieldwright/react';
import { useState, type SubmitEvent } from 'react';

export default function Statement() {
  const [sent, setSent] = useState('');

  function send(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const file = new FormData(event.currentTarget).get('statement') as File;
    setSent(`${file.name}, ${file.size} bytes`);
  }

  return (
    <form method="post" encType="multipart/form-data" onSubmit={send}>
      <FileField name="statement" label="Bank statement" description="A CSV file." accept=".csv" required />
      <Button type="submit">Import</Button>
      <output>{sent}</output>
    </form>
  );
}
