/** Whether a value from the app is a kind of nothing: `null`, `''`, or `{ start: null, end: '' }`. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return (value ?? '') === '';
  return !(value instanceof Date) && Object.values(value).every((part) => (part ?? '') === '');
}
