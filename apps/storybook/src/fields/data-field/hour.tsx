import type { Format } from '@fieldwright/formatters';
import { DataField } from '@fieldwright/react';
import { useState } from 'react';

const hourFormat: Format<number> = {
  format: (hour) => (hour === null ? '' : `${hour}:00h`),
  editText: String,
  parse(text) {
    const hour = /^\s*(\d{1,2})(:00h)?\s*$/.exec(text)?.[1];
    return hour && Number(hour) <= 23
      ? { status: 'valid', value: Number(hour) }
      : { status: 'invalid', issue: { code: 'not-an-hour', message: 'Enter an hour from 0 to 23' } };
  },
  hints: { inputMode: 'numeric' },
};

export default function Hour() {
  const [value, setValue] = useState<number | null>(10);
  return (
    <>
      <DataField label="Opens at" format={hourFormat} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
