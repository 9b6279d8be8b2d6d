/** The floor: a controlled input that formats nothing. */
export const setUp = () => ({
  Field: ({ value, onChange }) => <input value={value} onChange={(event) => onChange(event.target.value)} />,
  fromNumber: (number) => String(number ?? ''),
  toNumber: (text) => (text ? Number(text) : null),
});
