import type { Draft } from '@fieldwright/formatters';

const CONTENT = /[\p{L}\p{N}]/gu;

/** Puts another spelling in a draft's place. Each end of the selection stays behind as many letters and digits. */
export function carrySelection(from: Draft, text: string): Draft {
  function carry(offset: number): number {
    if (offset >= from.text.length) return text.length;
    if (text.startsWith(from.text.slice(0, offset))) return offset;
    const count = from.text.slice(0, offset).match(CONTENT)?.length ?? 0;
    const content = [...text.matchAll(CONTENT)];
    const last = content[count - 1];
    return last ? last.index + last[0].length : ((count ? undefined : content[0]?.index) ?? text.length);
  }
  const end = carry(from.end);
  return { text, start: Math.min(carry(from.start), end), end };
}
