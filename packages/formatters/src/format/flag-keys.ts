import { caretAfter, cellsOf, contentOf, draftAt } from '../caret/cells.ts';
import { isWord } from '../text/characters.ts';
import { normalize } from '../text/normalize.ts';
import { plainEdit } from './defaults.ts';
import type { Change, Draft, Issue, ParseResult, Refusal } from './format.ts';
import { TEXT_LIMIT, tooLong } from './result.ts';

/** What `editWithFlags` needs to know of a format. */
export interface KeyRules {
  parse(text: string): ParseResult<string>;
  /** The issue of a text that holds something the format cannot use, such as a letter in a card number. */
  findUnusable(text: string): Issue | undefined;
  /** Shows a usable text the format's way, with the caret where the next key goes. */
  layOut(text: string): Draft;
  /** Applies a paste, a deletion, or a key in the middle. It is only given drafts that pass `canEdit`. */
  edit(draft: Draft, change: Change): Draft | Refusal;
  /** Whether `edit` can work on a text without losing any of it. Default: the text is usable. */
  canEdit?(text: string): boolean;
  /** Whether a paste is a whole value, which takes the place of all the text wherever the caret is. */
  replacesAll?(pasted: string, text: string): boolean;
  /** The keys that stand for a text after a key changes it as a whole, as `p` does to `9:30 AM`. */
  retype?(text: string, key: string): string | undefined;
  /** Separators hold the place of each part, as in a date, so only keys at the end may move them. */
  separatorsStay?: boolean;
}

/**
 * Keys typed one after another at the end of the text. The screen cannot stand in for them: it does not tell who wrote
 * a separator, and a later key can change what the earlier ones mean (`2012` then `-` is a year).
 */
interface KeyRun {
  keys: string;
  /** The keys are all of the text, so they must mean just what their paste would. */
  fromEmpty: boolean;
  /** The text and the caret that the last key left. The run is over once either differs. */
  text: string;
  caret: number;
}

/**
 * The editing that every built-in format but numbers and plain text shares. A key that the format cannot use is never
 * dropped: the refusal carries the draft with that key in it. Such a draft is then edited as plain text, and is laid
 * out again as soon as it is usable.
 */
export function editWithFlags(draft: Draft, change: Change, rules: KeyRules): Draft | Refusal {
  const plain = plainEdit(draft, change);
  if (change.text && plain.text.length > TEXT_LIMIT) return { refused: tooLong(TEXT_LIMIT) };
  const isKey = change.kind === 'key' || change.kind === 'decimalKey';
  const coversAll = draft.text && change.end - change.start === draft.text.length;
  if (coversAll || (change.kind === 'insert' && rules.replacesAll?.(change.text, draft.text))) {
    [draft, change] = [draftAt(''), { ...change, start: 0, end: 0 }];
  }

  const run = isKey ? runBefore(draft, change) : undefined;
  if (run) return appendKey(run, change.text, rules);

  const refusal = (refused: Issue): Refusal => (isKey ? { refused, flagged: plain } : { refused });
  if (!draft.text || (rules.canEdit?.(draft.text) ?? !rules.findUnusable(draft.text))) {
    const next = rules.edit(draft, change);
    return 'refused' in next ? refusal(next.refused) : next;
  }
  const unusable = rules.findUnusable(plain.text);
  if (!unusable) return resumeLayout(plain, rules);
  // A text that is being mended passes through spellings that mean nothing, so letters and digits are let in.
  return !change.text || (isKey && isWord(change.text)) ? plain : refusal(unusable);
}

/** The run of keys that a change at the end continues or starts. For a change anywhere else, `undefined`. */
export function runBefore({ text, state }: Draft, { start, end }: Pick<Change, 'start' | 'end'>): KeyRun | undefined {
  if (start !== end) return undefined;
  const run = state as Partial<KeyRun> | undefined;
  if (run?.keys !== undefined && run.text === text && run.caret === start) return run as KeyRun;
  return start === text.length ? { keys: text, fromEmpty: !text, text, caret: start } : undefined;
}

/** Lays out usable keys and starts a run with them. Where the layout would read as another value, they stay as typed. */
export function showKeys(keys: string, rules: Pick<KeyRules, 'parse' | 'layOut'>, fromEmpty = false): Draft {
  const shown = rules.layOut(keys);
  const readsTheSame = shown.text === keys || valueOf(rules.parse(shown.text)) === valueOf(rules.parse(keys));
  return withRun(readsTheSame ? shown : draftAt(keys), keys, fromEmpty);
}

function appendKey(run: KeyRun, key: string, rules: KeyRules): Draft | Refusal {
  const keys = run.keys + key;
  if (keys.length > TEXT_LIMIT) return { refused: tooLong(TEXT_LIMIT) };
  const refused = rules.findUnusable(keys);
  if (!refused) return showKeys(keys, rules, run.fromEmpty);
  // Retyping rewrites the text, which would lose any junk in it.
  const retyped = run.fromEmpty || rules.findUnusable(run.keys) ? undefined : rules.retype?.(run.keys, key);
  if (retyped !== undefined && !rules.findUnusable(retyped)) return showKeys(retyped, rules);
  return { refused, flagged: withRun(flaggedDraft(run, key, rules), keys, run.fromEmpty) };
}

/**
 * The key after the text on screen: `123-4567`. The keys are shown bare where the layout has hidden or completed the
 * last one, as `8:15 PM` does for the `P` of `8:15 PST`, or where it would change what the text reads as.
 */
function flaggedDraft({ keys, text, caret }: KeyRun, key: string, { parse }: KeyRules): Draft {
  const onScreen = plainEdit(draftAt(text), { kind: 'key', start: caret, end: caret, text: key });
  const [shown, typed] = [parse(onScreen.text), parse(keys + key)];
  const endsAlike = comparable(text.slice(0, caret)).endsWith(comparable([...keys].at(-1) ?? ''));
  const readsAlike = valueOf(shown) === valueOf(typed) && codeOf(shown) === codeOf(typed);
  return endsAlike && readsAlike ? onScreen : draftAt(keys + key);
}

/** Lays out a text that has become usable again, with the caret behind the same letter or digit. */
function resumeLayout(plain: Draft, rules: KeyRules): Draft {
  if (rules.separatorsStay && /\P{Nd}/u.test(plain.text)) return plain;
  const { text, start } = showKeys(plain.text, rules);
  if (text === plain.text) return plain;
  if (plain.start === plain.text.length) return draftAt(text, start);
  const cells = wordCells(text);
  const all = contentOf(cells);
  const before = contentOf(wordCells(plain.text.slice(0, plain.start)));
  const after = contentOf(wordCells(plain.text.slice(plain.start)));
  // The layout may have changed the start of the text, by removing a label or by writing a literal.
  return draftAt(text, caretAfter(cells, all.startsWith(before + after) ? before.length : all.length - after.length));
}

const withRun = (draft: Draft, keys: string, fromEmpty: boolean): Draft => ({
  ...draft,
  state: { keys, fromEmpty, text: draft.text, caret: draft.start } satisfies KeyRun,
});

const comparable = (text: string) => normalize(text).toLowerCase();
const wordCells = (text: string) => cellsOf(text, (char) => (isWord(char) ? comparable(char) : ''));
const valueOf = (result: ParseResult<string>) => (result.status === 'valid' ? result.value : undefined);
const codeOf = (result: ParseResult<string>) => ('issue' in result ? result.issue.code : undefined);
