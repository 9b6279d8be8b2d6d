import { checkOption } from '../format/check-option.ts';
import { normalize } from '../text/normalize.ts';

/** A place for one character of content. */
export interface Slot {
  token: string;
  takes(char: string): boolean;
  /** The literal characters before it. */
  lead: string;
}

export interface Pattern {
  slots: Slot[];
  /** The literal characters after the last slot. */
  tail: string;
}

export type Tokens = Map<string, Slot['takes']>;

export function compile(source: unknown, tokens: Tokens): Pattern {
  checkOption(typeof source === 'string', 'pattern', 'be a string such as ###-###, a list of them, or a function');
  const slots: Slot[] = [];
  let lead = '';
  for (const [whole, escaped] of source.matchAll(/\\(.)|./gsu)) {
    checkOption(whole !== '\\', 'pattern', 'not end in a lone backslash');
    const takes = tokens.get(whole);
    if (takes) slots.push({ token: whole, takes, lead });
    lead = takes ? '' : lead + (escaped ?? whole);
  }
  checkOption(slots.length, 'pattern', `have a token (${[...tokens.keys()].join(' ')}), which "${source}" has not`);
  return { slots, tail: lead };
}

/** The literal characters that follow this much content. */
export function literalAfter({ slots, tail }: Pattern, length: number): string {
  return slots[length]?.lead ?? (length === slots.length ? tail : '');
}

/** Puts content into the slots, whether or not they take it. Content beyond the last slot is kept too. */
export function layOut({ slots, tail }: Pattern, content: string[]): string {
  const text = content.map((char, index) => (slots[index]?.lead ?? '') + char).join('');
  return content.length < slots.length ? text : text + tail;
}

/** The first character that its slot does not take. */
export function findMisfit({ slots }: Pattern, content: string[]): string | undefined {
  return content.find((char, index) => slots[index]?.takes(char) === false);
}

/** The first pattern that the content fills, else the first with room for more, else the nearest miss. */
export function choose(patterns: Pattern[], content: string[]): Pattern {
  const roomy = patterns.filter(({ slots }) => slots.length >= content.length);
  const fitting = roomy.filter((pattern) => findMisfit(pattern, content) === undefined);
  const exact = (list: Pattern[]) => list.find(({ slots }) => slots.length === content.length);
  const longest = patterns.reduce((a, b) => (b.slots.length > a.slots.length ? b : a));
  return exact(fitting) ?? fitting[0] ?? exact(roomy) ?? roomy[0] ?? longest;
}

/** A literal character as it is compared with what a person wrote. */
export const fold = (char: string): string => normalize(char).toLowerCase();
