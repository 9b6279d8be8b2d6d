import type { Library } from './library.ts';

/** The floor: a controlled input that formats nothing. */
export const setUp = (): Library<string> => ({
  Field: ({ value, onChange }) => <input value={value} onChange={(event) => onChange(event.target.value)} />,
  fromNumber: (number) => String(number ?? ''),
  toNumber: (text) => (text ? Number(text) : null),
});
