import { defineFormat } from '../format/define-format.ts';
import { editWithFlags } from '../format/flag-keys.ts';
import type { EditableFormat, Issue, ParseResult } from '../format/format.ts';
import { incomplete, invalid, issue } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { patternRules } from './edit.ts';
import type { PatternFormatOptions } from './options.ts';
import { findMisfit, layOut, type Pattern } from './pattern.ts';
import { charsOf, createReader, type Reader } from './reader.ts';

/** The format that `patternFormat` makes. */
export interface PatternFormat extends EditableFormat<string> {
  /** What remains to be typed after a text, with `blank` in each empty slot: `_) ___` after `(21`. */
  guide(text: string, blank?: string): string;
}

/** An input mask for text of a fixed shape. The value leaves out the pattern's literals: `AB-1234` gives `'AB1234'`. */
export function patternFormat(options: PatternFormatOptions): PatternFormat {
  const reader = createReader({ ...options });
  const numeric = reader.initial.every(isNumeric);

  const format = defineFormat<string>({
    format: (value) => write(String(value), reader),
    parse: (text) => read(text, reader),
    hints: {
      inputMode: numeric ? 'numeric' : 'text',
      autoCapitalize: options.case === 'upper' ? 'characters' : 'none',
      spellCheck: false,
      dir: 'ltr',
    },
  });
  const rules = patternRules(reader, format.parse);

  return {
    ...format,
    edit: (draft, change) => editWithFlags(draft, change, rules),
    guide(text, blank = '_') {
      const content = charsOf(reader.cells(text));
      const pattern = reader.patternFor(content);
      const whole = layOut(
        pattern,
        pattern.slots.map((_, index) => content[index] ?? blank),
      );
      return whole.startsWith(text) ? whole.slice(text.length) : '';
    },
  };
}

function write(value: string, reader: Reader): string {
  const content = [...value];
  const pattern = reader.patternFor(content);
  if (content.length <= pattern.slots.length && findMisfit(pattern, content) === undefined)
    return layOut(pattern, content);
  // An owner may hold the text with its literals, or text that does not fit, which is shown as it is.
  const found = reader.read(value);
  return 'code' in found ? value : layOut(reader.patternFor(charsOf(found.content)), charsOf(found.content));
}

function read(text: string, reader: Reader): ParseResult<string> {
  if (!normalize(text).trim()) return { status: 'empty' };
  const found = reader.read(text.trim().normalize());
  if ('code' in found) return invalid(found);
  const content = charsOf(found.content);
  const unfit = reader.findUnfit(content);
  if (unfit) return invalid(unfit);
  const pattern = reader.patternFor(content);
  return content.length < pattern.slots.length
    ? incomplete(unfinished(pattern))
    : { status: 'valid', value: content.join('') };
}

const isNumeric = ({ slots }: Pattern): boolean => slots.every(({ token, takes }) => token === '#' && !takes('a'));

function unfinished(pattern: Pattern): Issue {
  const { length } = pattern.slots;
  return isNumeric(pattern)
    ? issue('incomplete-pattern', 'Enter all {length} digits', { length, variant: 'digits' })
    : issue('incomplete-pattern', 'Enter all {length} characters', { length });
}
