import { cellsOf, draftAt } from '../caret/cells.ts';
import { findRefused } from '../text/characters.ts';
import { normalize } from '../text/normalize.ts';
import { defineFormat } from './define-format.ts';
import { editWithFlags, type KeyRules } from './flag-keys.ts';
import type { EditableFormat, InputHints, Issue, ParseResult } from './format.ts';
import { invalid, notAllowed } from './result.ts';

interface ContentRules extends Pick<KeyRules, 'replacesAll'> {
  /** Rewrites text that is already normalized and trimmed: its case, or a label before it. */
  prepare?(text: string): string;
  /** Names what a prepared text holds besides one value, such as a phone's extension. */
  findExtra?(text: string): Issue | undefined;
  allow: RegExp;
  decoration: RegExp;
  arrange?(content: string): string;
  /** The issue of too much content. */
  refuse(content: string): Issue | undefined;
  /** A further test of keys typed at the end. An edit in the middle may pass through such a text, so it is not tested. */
  refuseAtEnd?(content: string, keys: string): Issue | undefined;
  /** Reads content in which every character is allowed. */
  read(content: string): ParseResult<string>;
  hints: InputHints;
}

/**
 * A format whose meaning lies in its content alone, as a card number's does. Keys, pastes and `parse` reach the
 * content by the same steps, so they cannot disagree.
 */
export function contentFormat(rules: ContentRules): EditableFormat<string> {
  const { allow, decoration, refuse, findExtra, arrange = (content) => content } = rules;
  const prepare = (text: string) => {
    const normal = normalize(text).trim();
    return rules.prepare?.(normal) ?? normal;
  };
  const contentIn = (text: string) => [...prepare(text)].filter((char) => !decoration.test(char)).join('');

  function findForeign(text: string): Issue | undefined {
    const refused = findRefused(contentIn(text), allow);
    return findExtra?.(prepare(text)) ?? (refused === undefined ? undefined : notAllowed(refused));
  }
  const findUnfit = (text: string) => findForeign(text) ?? refuse(contentIn(text));

  const format = defineFormat<string>({
    prepare,
    allow,
    decoration,
    arrange,
    refuse,
    hints: { spellCheck: false, dir: 'ltr', ...rules.hints },
    format(value) {
      const content = contentIn(String(value));
      return content && arrange(content);
    },
    parse(text) {
      if (!normalize(text).trim()) return { status: 'empty' };
      const foreign = findForeign(text);
      return foreign ? invalid(foreign) : rules.read(contentIn(text));
    },
  });

  const keyRules: KeyRules = {
    parse: format.parse,
    replacesAll: rules.replacesAll,
    findUnusable: (text) => findUnfit(text) ?? rules.refuseAtEnd?.(contentIn(text), text),
    canEdit: (text) => !findUnfit(text),
    layOut(keys) {
      const text = format.format(keys);
      // Before any content, a label or a sign stays on screen: `IBAN`, `#`.
      if (!text) return draftAt(normalize(keys).trim());
      return draftAt(text, cellsOf(text, (char) => (decoration.test(char) ? '' : char)).at(-1)?.end);
    },
    edit(draft, change) {
      const extra = change.text && findExtra?.(draft.text.slice(0, change.start) + prepare(change.text));
      return extra ? { refused: extra } : format.edit(draft, change);
    },
  };
  return { ...format, edit: (draft, change) => editWithFlags(draft, change, keyRules) };
}

/** Groups of four, as cards and IBANs are printed. */
export const inFours = (content: string): string => content.replace(/.{4}(?=.)/gu, '$& ');
