import { contentFormat } from '../format/content-format.ts';
import type { Change, Draft, EditableFormat } from '../format/format.ts';
import { incomplete, invalid, issue, notAllowed } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';

/** Options of `hexColorFormat`. */
export interface HexColorFormatOptions {
  /** Also accepts an opacity, as in `#ffaa88cc` or `#fa8c`. Default: `false`. */
  alpha?: boolean;
}

/** A hex colour. The value is the long form in lower case: `#FA8` gives `'#ffaa88'`. */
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
    findExtra: (text) => (text.lastIndexOf('#') > 0 ? notAllowed('#') : undefined),
    allow: /[\da-f]/,
    decoration: /#/,
    arrange: (hex) => `#${hex}`,
    refuse: (hex) => (hex.length > longest ? wrongLength() : undefined),
    // A typed space is not ignored, or the keys after it would join the colour before it.
    refuseAtEnd: (hex, keys) => (hex && normalize(keys).endsWith(' ') ? notAllowed(' ') : undefined),
    // A paste with its own # is a whole colour, not more digits for this one.
    replacesAll: (pasted) => normalize(pasted).trim().startsWith('#'),
    read(hex) {
      if (lengths.includes(hex.length)) return { status: 'valid', value: `#${expand(hex)}` };
      return (hex.length < longest ? incomplete : invalid)(wrongLength());
    },
    hints: { inputMode: 'text', autoComplete: 'off', autoCapitalize: 'none' },
  });

  /** Whether a paste with a # is the first part of a full colour, whose rest stands behind it: `#ffa` before `a88`. */
  function startsColor({ text }: Draft, { kind, start, end, text: pasted }: Change): boolean {
    const rest = text.slice(end).replace('#', '');
    const length = pasted.length - 1 + rest.length;
    return kind === 'insert' && pasted[0] === '#' && start <= 1 && !!rest && (length === 6 || length === longest);
  }

  return {
    ...digits,
    edit: (draft, change) =>
      digits.edit(draft, startsColor(draft, change) ? { ...change, text: change.text.slice(1) } : change),
    equals: (a, b) => String(a).toLowerCase() === String(b).toLowerCase(),
    format(value) {
      const text = digits.format(value);
      const result = digits.parse(text);
      return result.status === 'valid' ? result.value : text;
    },
  };
}

const expand = (hex: string): string => (hex.length > 4 ? hex : hex.replace(/./g, '$&$&'));
