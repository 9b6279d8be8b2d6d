/** Whether a value from the app is a kind of nothing: `null`, `''`, or `{ start: null, end: '' }`. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return (value ?? '') === '';
  return !(value instanceof Date) && Object.values(value).every((part) => (part ?? '') === '');
}

/** The text of a value that the field cannot use, so that the person can see it and replace it. */
export const rawTextOf = (value: unknown): string => (value instanceof Date && value.toJSON()) || String(value);
