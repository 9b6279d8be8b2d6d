import { issue, unreadable } from '@fieldwright/formatters/internal';
import { keyOfText, type ItemReader } from '../../../controls/items/item-reader.ts';
import type { OptionSource } from '../../../parts/listbox/option-source.ts';

/** Cuts after each comma and semicolon, in the scripts that have their own too. */
const AFTER_SEPARATOR = /(?<=[,，、،;；؛])/;
const LAST_SEPARATOR = /[,，、،;；؛]$/;

/** A label is looked for across this many commas. */
const MOST_COMMAS = 8;

/** The parts of a line, each with the separator that ends it. The last has none, and may be empty. */
const partsOf = (line: string) => [...line.split(AFTER_SEPARATOR), ...(LAST_SEPARATOR.test(line) ? [''] : [])];

const joined = (parts: string[]) => parts.join('').replace(LAST_SEPARATOR, '');

/** Cuts a line at its commas, but not inside a label such as `Korea, Republic of`. The longest label wins. */
function splitLine<T>(source: OptionSource<T>, line: string, finished: boolean): string[] {
  const parts = partsOf(line);
  const texts: string[] = [];
  while (parts.length > 1) {
    const mayGoOn = !finished && parts.length <= MOST_COMMAS && source.hasNameStarting(parts.join(''));
    if (mayGoOn) return [...texts, parts.join('')];
    let count = Math.min(parts.length, MOST_COMMAS + 1);
    while (count > 1 && !(parts[count - 1] && source.hasName(joined(parts.slice(0, count))))) count--;
    texts.push(joined(parts.splice(0, count)));
  }
  return [...texts, ...parts];
}

/** The texts to look up on a server before a text can be split: each line, and each of its parts. */
export const lookupsFor = (text: string): string[] => {
  const all = text
    .split('\t')
    .flatMap((line) => [joined([line.trim()]), ...partsOf(line).map((part) => joined([part]))]);
  return [...new Set(all.map((one) => one.trim()).filter(Boolean))];
};

/** Reads items as options. */
export function optionReader<T>(source: OptionSource<T>): ItemReader<T> {
  return {
    joiner: ', ',
    split: (text, finished) =>
      text.split('\t').flatMap((line, index, { length }) => splitLine(source, line, finished || index < length - 1)),
    read(text) {
      const result = source.read(text);
      return result.status === 'empty' ? { issue: unreadable() } : result;
    },
    issueOf: (item) =>
      source.lacks(item)
        ? issue('item-not-offered', '“{text}” is not an option. Remove it', { text: source.textOf(item) })
        : undefined,
    textOf: (item) => source.textOf(item),
    plainTextOf: (item) => source.plainTextOf(item),
    isSame: (a, b) => source.isSame(a, b),
    keyOf: (item) => source.optionOf(item) ?? keyOfText(source.plainTextOf(item)),
  };
}
