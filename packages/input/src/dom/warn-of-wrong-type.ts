import { warnInDevelopment } from '@fieldwright/formatters/internal';
import type { Reading } from '../editor/reading.ts';

declare const process: { env: { NODE_ENV?: string } };

function warn<T>({ issue, value, draft }: Reading<T>, valueType?: string): void {
  // A format that takes strings writes any object as some text. No built-in one takes an object.
  const isStrayObject = !!valueType && typeof value === 'object' && value !== null;
  if (issue?.code !== 'unusable-value' && !isStrayObject) return;
  const given = `the ${value instanceof Date ? 'Date' : typeof value} "${draft.text}"`;
  const expected = valueType ?? 'a value of the type that its format parses to';
  warnInDevelopment(`a field was given ${given}. Give it ${expected}, or null.`);
}

/** Tells the developer if the app's value has the wrong type. With the test here, a production bundle drops the rest. */
export function warnOfWrongType<T>(reading: Reading<T>, valueType?: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') warn(reading, valueType);
  } catch {
    // Without a bundler, a browser has no `process`.
  }
}
