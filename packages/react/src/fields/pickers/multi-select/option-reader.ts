import { issue, unreadable } from '@fieldwright/formatters/internal';
import { keyOfText, type ItemReader } from '../../../controls/items/item-reader.ts';
import { insideQuotes, isColumn, splitOutsideQuotes } from '../../../controls/items/list-text.ts';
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
  let start = 0;
  while (start < parts.length - 1) {
    // No label starts with a comma.
    const ahead = parts.slice(start, start + (joined([parts[start]!]).trim() ? MOST_COMMAS + 1 : 1));
    const isNearEnd = start + ahead.length === parts.length && ahead.length <= MOST_COMMAS;
    if (!finished && isNearEnd && source.hasNameStarting(ahead.join(''))) return [...texts, ahead.join('')];
    while (ahead.length > 1 && !(ahead.at(-1) && source.hasName(joined(ahead)))) ahead.pop();
    texts.push(joined(ahead));
    start += ahead.length;
  }
  return [...texts, ...parts.slice(start)];
}

function splitText<T>(source: OptionSource<T>, text: string, finished: boolean): string[] {
  const mayBeCustomCells = source.allowsCustom && isColumn(text);
  return text.split('\t').flatMap((line, index, { length }) => {
    const isEnded = finished || index < length - 1;
    if (isEnded && source.hasName(line)) return line;
    const texts = splitOutsideQuotes(line, isEnded, (rest) => splitLine(source, rest, isEnded));
    // In a column, `Acme, Inc.` is one custom item. A line of options or of addresses is a list.
    const isList = () => line.includes('@') || !texts.at(-1)!.trim() || texts.every((one) => source.hasName(one));
    return mayBeCustomCells && !isList() ? line : texts;
  });
}

/** The texts to look up on a server before a text can be split: each line, and each of its parts. */
export const lookupsFor = (text: string): string[] => {
  const all = text
    .split('\t')
    .flatMap((line) => [
      joined([line.trim()]),
      ...splitOutsideQuotes(line, true, (rest) => partsOf(rest).map((part) => joined([part]))),
    ]);
  const texts = all.map((one) => one.trim()).filter(Boolean);
  return [...new Set(texts.flatMap((one) => [one, insideQuotes(one)?.trim() || one]))];
};

/** Reads items as options. */
export function optionReader<T>(source: OptionSource<T>): ItemReader<T> {
  return {
    joiner: ', ',
    split: (text, finished) => splitText(source, text, finished),
    read(text) {
      const result = source.read(text);
      return result.status === 'empty' ? { issue: unreadable() } : result;
    },
    issueOf: (item) =>
      source.lacks(item)
        ? issue('item-not-offered', '“{text}” is not an option. Remove it', { text: source.textOf(item) })
        : undefined,
    isFixed: (item) => !!source.optionOf(item)?.disabled,
    textOf: (item) => source.textOf(item),
    plainTextOf: (item) => source.plainTextOf(item),
    isSame: (a, b) => source.isSame(a, b),
    keyOf: (item) => source.optionOf(item) ?? keyOfText(source.plainTextOf(item)),
  };
}
