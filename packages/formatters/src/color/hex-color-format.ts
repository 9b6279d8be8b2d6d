import { draftAt } from '../caret/cells.ts';
import { contentFormat } from '../format/content-format.ts';
import type { EditableFormat } from '../format/format.ts';
import { incomplete, invalid, issue, notAllowed } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';

/** Options of `hexColorFormat`. */
export interface HexColorFormatOptions {
  /** Also accepts an opacity, as in `#ffaa88cc` or `#fa8c`. Default: `false`. */
  alpha?: boolean;
}

/** A colour in hexadecimal. The value is in lower case and in full: `#FA8` is `'#ffaa88'`. */
export function hexColorFormat({ alpha = false }: HexColorFormatOptions = {}): EditableFormat<string> {
  const lengths = alpha ? [3, 4, 6, 8] : [3, 6];
  const longest = lengths.at(-1)!;
  const wrongLength = () =>
    alpha
      ? issue('color-length', 'Enter 3, 4, 6 or 8 characters after the #, like #ffaa88cc', { variant: 'alpha' })
      : issue('color-length', 'Enter 3 or 6 characters after the #, like #ffaa88');

  const digits = contentFormat({
    // Separators are taken only between pairs, so that two short colours never join into a long one.
    prepare: (text) =>
      text
        .toLowerCase()
        .replace(/^# */, '#')
        .replace(/^#?(\w\w[ -]){2,3}\w\w$/, (pairs) => pairs.replace(/[ -]/g, '')),
    allow: /[\da-f]/,
    decoration: /#/,
    arrange: (hex) => `#${hex}`,
    refuse: (hex) => (hex.length > longest ? wrongLength() : undefined),
    read(hex) {
      if (lengths.includes(hex.length)) return { status: 'valid', value: `#${expand(hex)}` };
      return (hex.length < longest ? incomplete : invalid)(wrongLength());
    },
    hints: { inputMode: 'text', autoComplete: 'off', autoCapitalize: 'none' },
  });

  return {
    ...digits,
    format(value) {
      const text = digits.format(value);
      const result = digits.parse(text);
      return result.status === 'valid' ? result.value : text;
    },
    parse: (text) => (hashAt(text) > 0 ? invalid(notAllowed('#')) : digits.parse(text)),
    edit(draft, change) {
      if (change.kind === 'key' && normalize(change.text) === ' ') return { refused: notAllowed(' ') };
      const hash = hashAt(change.text);
      if (hash < 0) return digits.edit(draft, change);
      const pasted = change.kind === 'insert';
      if (hash > 0 || (!pasted && change.start > 1)) return { refused: notAllowed('#') };
      // A paste with its own # is a whole colour, not more digits for this one.
      const next = digits.edit(draft, pasted ? { ...change, start: 0, end: draft.text.length } : change);
      return 'refused' in next || next.text ? next : draftAt('#');
    },
  };
}

const hashAt = (text: string): number => normalize(text).trim().lastIndexOf('#');

const expand = (hex: string): string => (hex.length > 4 ? hex : hex.replace(/./g, '$&$&'));
