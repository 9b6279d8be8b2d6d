import type { Format } from '@fieldwright/formatters';
import { plainEdit } from '@fieldwright/formatters/internal';
import type { OptionSource } from '../../../parts/listbox/option-source.ts';

/** A label has no tabs or line breaks, and a name that is copied from a table brings them. */
const onOneLine = (text: string) => text.replace(/^[\t\r\n]+|[\t\r\n]+$/g, '').replace(/[\t\r\n]+/g, ' ');

/** Reads a text as one of the options. */
export function optionFormat<T>(source: OptionSource<T>): Format<T> {
  return {
    format: (value) => (value === null ? '' : source.textOf(value)),
    parse: (text) => source.read(text),
    equals: (a, b) => source.isSame(a, b),
    plainText: (value) => source.plainTextOf(value),
    edit: (draft, change) => plainEdit(draft, { ...change, text: onOneLine(change.text) }),
  };
}
