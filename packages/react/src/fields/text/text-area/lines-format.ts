import type { Format } from '@fieldwright/formatters';
import { plainEdit } from '@fieldwright/formatters/internal';

/** A textarea holds every line break as one `\n`, and the caret is counted in its text. */
const unify = (text: string) => text.replace(/\r\n?/g, '\n');

/** Text of many lines, kept as it is. */
export const linesFormat: Format<string> = {
  textLimit: 1_000_000,
  format: (value) => unify(String(value ?? '')),
  parse: (text) => (text ? { status: 'valid', value: text } : { status: 'empty' }),
  edit: (draft, change) => plainEdit(draft, { ...change, text: unify(change.text) }),
};
