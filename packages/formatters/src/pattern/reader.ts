import { cellsOf, contentOf, type Cell } from '../caret/cells.ts';
import { checkChoice, checkOption } from '../format/check-option.ts';
import type { Issue } from '../format/format.ts';
import { notAllowed, tooLong } from '../format/result.ts';
import { matcher, type CharacterTest } from '../text/characters.ts';
import { normalize } from '../text/normalize.ts';
import { match, type Match, type Mismatch } from './match.ts';
import type { PatternFormatOptions } from './options.ts';
import { choose, compile, findMisfit, type Pattern, type Tokens } from './pattern.ts';

const TOKENS: Record<string, CharacterTest> = { '#': /\d/, A: /\p{L}/u, '*': /[\d\p{L}]/u };

/** Finds the content of texts, and the pattern for that content, under one set of options. */
export interface Reader {
  /** The patterns before anything is entered. */
  initial: Pattern[];
  read(text: string): Match | Issue;
  /** The content of the text on screen, which need not fit. */
  cells(text: string): Cell[];
  patternFor(content: string[]): Pattern;
  /** Why no more typing can make this content fit. */
  findUnfit(content: string[]): Issue | undefined;
}

export const charsOf = (cells: Cell[]): string[] => cells.map((cell) => cell.char);

export function createReader(options: PatternFormatOptions): Reader {
  checkChoice(options.case, 'case', ['upper', 'lower']);
  const tokens = tokensOf(options);
  const { pattern } = options;

  function compileAll(source: string | readonly string[]): Pattern[] {
    const patterns = [source].flat().map((each) => compile(each, tokens));
    checkOption(patterns.length, 'pattern', 'not be an empty list');
    return patterns;
  }
  const initial = compileAll(typeof pattern === 'function' ? pattern('') : pattern);
  const patternsFor = (content: string) => (typeof pattern === 'function' ? compileAll(pattern(content)) : initial);
  const patternFor = (content: string[]) => choose(patternsFor(content.join('')), content);

  function recase(char: string): string {
    const changed = options.case === 'upper' ? char.toUpperCase() : options.case ? char.toLowerCase() : char;
    // A slot holds one character, so ß does not become SS.
    return changed.length === char.length ? changed : char;
  }

  /** Reads a text against every pattern that it might follow. A computed pattern needs content, so that is guessed. */
  function matchAll(chars: Cell[], loose: boolean): (Match | Mismatch)[] {
    const against = (patterns: Pattern[]) => patterns.map((each) => match(each, chars, loose));
    if (typeof pattern !== 'function') return against(initial);
    const guess = (cells: Cell[]) => {
      const content = cells.filter(({ char }) => [...tokens.values()].some((takes) => takes(char)));
      return against(patternsFor(contentOf(content)));
    };
    const first = [...guess(chars), ...against(initial)];
    const found = best(first);
    if (found) return [...guess(found.content), ...first];
    const { fitted, at } = furthest(first);
    return [...guess([...fitted, ...chars.slice(at)]), ...first];
  }

  const charsIn = (text: string) => cellsOf(text, (char) => recase(normalize(char)));

  return {
    initial,
    patternFor,
    read(text) {
      const chars = charsIn(text);
      const results = matchAll(chars, false);
      const found = best(results);
      if (found) return found;
      const { at, full, pattern } = furthest(results);
      const { char, start, end } = chars[at]!;
      const surplus = full && pattern.slots.some((slot) => slot.takes(char));
      return surplus ? tooLong(pattern.slots.length) : notAllowed(text.slice(start, end));
    },
    cells(text) {
      const chars = charsIn(text);
      const found = best(matchAll(chars, false)) ?? best(matchAll(chars, true));
      return found?.content ?? chars.filter(({ char }) => !/[ ()./-]/.test(char));
    },
    findUnfit(content) {
      const pattern = patternFor(content);
      if (content.length > pattern.slots.length) return tooLong(pattern.slots.length);
      const misfit = findMisfit(pattern, content);
      return misfit === undefined ? undefined : notAllowed(misfit);
    },
  };
}

/** Text that is just as a pattern lays it out means what it shows. Otherwise the most content is kept. */
function best(results: (Match | Mismatch)[]): Match | undefined {
  return results
    .filter((result) => 'content' in result)
    .sort((a, b) => Number(b.exact) - Number(a.exact) || b.content.length - a.content.length)[0];
}

/** Of results that all failed, the one that got furthest. */
function furthest(results: (Match | Mismatch)[]): Mismatch {
  return results.filter((result) => 'at' in result).reduce((a, b) => (b.at > a.at ? b : a));
}

function tokensOf(options: PatternFormatOptions): Tokens {
  const entries = Object.entries({ ...TOKENS, ...options.tokens }).map(([token, test]) => {
    checkOption([...token].length === 1 && token !== '\\', 'tokens', `have single characters as keys, not "${token}"`);
    checkOption(
      test instanceof RegExp || typeof test === 'function',
      'tokens',
      `give "${token}" a RegExp or a function`,
    );
    const takes = matcher(test);
    // `case` is about the text, so /[a-f]/ still takes the A that it makes of an a.
    const takesEitherCase = (char: string) => takes(char) || takes(char.toLowerCase()) || takes(char.toUpperCase());
    return [token, options.case ? takesEitherCase : takes] as const;
  });
  return new Map(entries);
}
