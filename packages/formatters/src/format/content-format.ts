import { findRefused } from '../text/characters.ts';
import { normalize } from '../text/normalize.ts';
import { defineFormat } from './define-format.ts';
import type { EditableFormat, InputHints, Issue, ParseResult } from './format.ts';
import { invalid, notAllowed } from './result.ts';

interface ContentRules {
  /** Rewrites text that is already normalized and trimmed: its case, or a label before it. */
  prepare?(text: string): string;
  allow: RegExp;
  decoration: RegExp;
  arrange?(content: string): string;
  refuse(content: string): Issue | undefined;
  /** Reads content in which every character is allowed. */
  read(content: string): ParseResult<string>;
  hints: InputHints;
}

/**
 * A format whose meaning lies in its content alone, as a card number's does. Keys, pastes and `parse` reach the
 * content by the same steps, so they cannot disagree.
 */
export function contentFormat({ read, hints, ...rules }: ContentRules): EditableFormat<string> {
  const { allow, decoration, arrange = (content) => content } = rules;
  const prepare = (text: string) => {
    const normal = normalize(text).trim();
    return rules.prepare?.(normal) ?? normal;
  };
  const contentIn = (text: string) => [...prepare(text)].filter((char) => !decoration.test(char)).join('');

  return defineFormat<string>({
    ...rules,
    prepare,
    hints: { spellCheck: false, dir: 'ltr', ...hints },
    format(value) {
      const content = contentIn(String(value));
      return content && arrange(content);
    },
    parse(text) {
      if (!normalize(text).trim()) return { status: 'empty' };
      const content = contentIn(text);
      const refused = findRefused(content, allow);
      return refused === undefined ? read(content) : invalid(notAllowed(refused));
    },
  });
}

/** Groups of four, as cards and IBANs are printed. */
export const inFours = (content: string): string => content.replace(/.{4}(?=.)/gu, '$& ');
