import { readFileSync } from 'node:fs';
import { plainEdit } from './format/defaults.ts';
import type { Change, Draft, Format } from './format/format.ts';

/** `'Backspace'`, `'Delete'`, `'NumpadDecimal'`, `'ArrowUp'`, `'ArrowDown'`, a paste, or characters to type. */
export type Action = string | { paste: string };

/** Reads a screen: the text with its caret as `|`, or its selection between `[` and `]`. */
export function draftOf(screen: string): Draft {
  const text = screen.replace(/[|[\]]/g, '');
  const start = screen.search(/[|[]/);
  return { text, start, end: screen.includes(']') ? screen.indexOf(']') - 1 : start };
}

export function screenOf({ text, start, end }: Draft): string {
  return text.slice(0, start) + (start === end ? '|' : `[${text.slice(start, end)}]`) + text.slice(end);
}

function changesOf(action: Action): ((draft: Draft) => Change)[] {
  const put = (kind: Change['kind'], text: string) => (draft: Draft) => ({
    kind,
    start: draft.start,
    end: draft.end,
    text,
  });
  if (typeof action !== 'string') return [put('insert', action.paste)];
  if (action === 'NumpadDecimal') return [put('decimalKey', '.')];
  if (action !== 'Backspace' && action !== 'Delete') return [...action].map((key) => put('key', key));
  return [
    ({ text, start, end }) => {
      if (start < end) return { kind: 'remove', start, end, text: '' };
      return action === 'Backspace'
        ? { kind: 'backward', start: start - ([...text.slice(0, start)].at(-1)?.length ?? 0), end, text: '' }
        : { kind: 'forward', start, end: end + ([...text.slice(end)][0]?.length ?? 0), text: '' };
    },
  ];
}

/** Plays actions on a format, as `attach` does under `invalidKeys: 'refuse'`. `refusals` are the codes of the edits that it refused. */
export function play<T>(format: Format<T>, from: string | Draft, ...actions: Action[]) {
  let draft = typeof from === 'string' ? draftOf(from) : from;
  const refusals: string[] = [];
  for (const action of actions) {
    if (action === 'ArrowUp' || action === 'ArrowDown') {
      draft = format.step?.(draft, action === 'ArrowUp' ? 1 : -1, false) ?? draft;
      continue;
    }
    for (const changeOf of changesOf(action)) {
      const next = (format.edit ?? plainEdit)(draft, changeOf(draft));
      if ('refused' in next) refusals.push(next.refused.code);
      else draft = next;
    }
  }
  return { draft, screen: screenOf(draft), refusals, read: outcomeOf(format, draft.text) };
}

/** Plays actions as a field does by default, which takes each flagged key. */
export function playFlagged<T>(format: Format<T>, from: string | Draft, ...actions: Action[]) {
  function edit(draft: Draft, change: Change) {
    const next = (format.edit ?? plainEdit)(draft, change);
    return ('refused' in next && next.flagged) || next;
  }
  return play({ ...format, edit }, from, ...actions);
}

/** The value of a text, `null` if it is empty, or its issue as `'status: code'`. */
export function outcomeOf<T>(format: Format<T>, text: string): T | string | null {
  const result = format.parse(text);
  return 'issue' in result ? `${result.status}: ${result.issue.code}` : result.status === 'valid' ? result.value : null;
}

/** The lines of a file in `cases`. */
export function casesOf<Case>(name: string): Case[] {
  const lines = readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line) as Case);
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const REGIONAL = `ar-AE ar-DZ ar-EG ar-MA ar-SA bn-IN de-AT de-CH de-LI en-150 en-AT en-AU en-BE en-CA en-CH en-DE en-DK
  en-FI en-GB en-IE en-IN en-NL en-NZ en-SE en-SG en-US en-ZA es-419 es-AR es-CL es-CO es-MX es-PY es-US fa-AF ff-Adlm
  fr-CA fr-CH fr-LU fr-MA it-CH ks-Deva ms-BN nl-BE pa-Arab pt-BR pt-CV pt-PT sd-Deva sr-Latn sv-FI sw-CD ta-MY ur-IN
  uz-Arab uz-Cyrl zh-Hant zh-HK zh-TW`.split(/\s+/);

let locales: string[] | undefined;

/** Every language that the runtime has, and the regional locales that write numbers or dates another way. */
export function allLocales(): string[] {
  return [...(locales ??= findLocales())];
}

/** Asks about 18,000 tags, which takes about a second. */
function findLocales(): string[] {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const triples = pairs.flatMap((pair) => LETTERS.map((third) => pair + third));
  return [...new Set(Intl.NumberFormat.supportedLocalesOf([...pairs, ...triples, ...REGIONAL]))];
}
