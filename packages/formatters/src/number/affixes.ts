/** The text before and after the digits. */
export type Affixes = [prefix: string, suffix: string];

const isNumberPart = ({ type }: Intl.NumberFormatPart) => /^(integer|group|decimal|fraction)$/.test(type);

/** Runtimes disagree on the width of these spaces, and a server must write what the browser writes. */
export const evenSpaces = (text: string): string => text.replace(/[\u202f\u2009]/g, '\u00a0');

/** What `Intl` writes around a number. `undefined` where it writes no digits, as Arabic does for "two days". */
export function affixesOf(intl: Intl.NumberFormat, sample: number, symbol?: string): Affixes | undefined {
  const parts = intl.formatToParts(sample);
  const first = parts.findIndex(isNumberPart);
  if (first < 0) return undefined;
  const texts = parts.map(({ type, value }) => {
    if (type === 'currency') return symbol ?? value;
    return symbol === '' ? value.replace(/\s/g, '') : evenSpaces(value);
  });
  return [texts.slice(0, first).join(''), texts.slice(parts.findLastIndex(isNumberPart) + 1).join('')];
}
