import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Browser } from 'playwright';
import { root } from '../harness/bundle.ts';
import { openLibraries, type LibrarySubject } from '../harness/libraries.ts';
import { table, type Row } from '../harness/report.ts';
import type { FieldOptions } from '../libraries/library.ts';

/** A line of the case file. */
interface Case extends FieldOptions {
  id: string;
  start?: number | null;
  /** Set where the owner echoes late. */
  parent?: string;
  steps: [name: keyof typeof STEPS, argument: never][];
  value: number | null | 'refused';
}

type Outcome = 'right' | 'refused' | 'wrong';

const CASES = join(root, 'packages/input/cases/number-editing.jsonl');
/** How late a lagging owner echoes. */
const LAG = 60;
/** Some libraries place the caret in a timer, which a person's keys never outrun. */
const BETWEEN_KEYS = 10;

/** Where our rules refuse, but these readings can be defended: the fraction kept or rounded, the locale's own sign. */
const ALSO_RIGHT: Record<string, unknown[]> = {
  'type-fraction-in-whole-currency': [9.5, 10],
  'paste-ambiguous': [1.234, 1.23],
};

const press = ({ page }: LibrarySubject, key: string) =>
  page.keyboard.press(key.replace('Control', 'ControlOrMeta'), { delay: BETWEEN_KEYS });

const STEPS = {
  type: ({ page }, text: string) => page.keyboard.type(text, { delay: BETWEEN_KEYS }),
  press,
  async paste(subject, text: string) {
    await subject.call('copy', text);
    await press(subject, 'Control+v');
  },
  async compose({ page, devtools }, word: string) {
    for (let end = 1; end <= word.length; end++) {
      await devtools.send('Input.imeSetComposition', {
        text: word.slice(0, end),
        selectionStart: end,
        selectionEnd: end,
      });
    }
    await page.keyboard.insertText(word);
  },
  async numpadDecimal({ devtools }, text: string) {
    const key = { key: text, code: 'NumpadDecimal', windowsVirtualKeyCode: 110 };
    await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', text, ...key });
    await devtools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  },
  autofill: ({ call }, text: string) => call('autofill', text),
  caretBeforeDigit: ({ call }, digit: number) => call('select', [digit, 0], [digit, 0]),
  caretAfterDigit: ({ call }, digit: number) => call('select', [digit, 1], [digit, 1]),
  selectDigits: ({ call }, [first, last]: [number, number]) => call('select', [first, 0], [last, 1]),
} satisfies Record<string, (subject: LibrarySubject, argument: never) => Promise<unknown>>;

/** The value that the owner holds after a case's steps and a blur. */
async function play(
  subject: LibrarySubject,
  { locale, currency, min, max, start = null, parent, steps }: Case,
): Promise<number | null> {
  await subject.call('setUp', { locale, currency, min, max });
  await subject.call('mountOne', start, parent ? LAG : 0);
  await subject.call('focus');
  for (const [name, argument] of steps) {
    await STEPS[name](subject, argument);
    await pause(BETWEEN_KEYS);
  }
  await subject.call('blur');
  if (parent) await pause(LAG * 5);
  return subject.call('value');
}

/** Only the value is judged: no library is held to our text on screen, or asked for a message. */
function judge({ id, value, start = null }: Case, held: number | null): Outcome {
  if (ALSO_RIGHT[id]?.includes(held)) return 'right';
  const declined = held === null || held === start;
  if (value === 'refused' ? declined : held === value) return 'right';
  return declined ? 'refused' : 'wrong';
}

/** Plays the number-editing cases on each library. */
export async function cases(browser: Browser): Promise<string> {
  const all: Case[] = readFileSync(CASES, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const [, ...subjects] = await openLibraries(browser);
  const rows: Row[] = [];
  let details = '';
  for (const subject of subjects) {
    const found: Record<Outcome, string[]> = { right: [], refused: [], wrong: [] };
    for (const one of all) {
      const held = await play(subject, one);
      const outcome = judge(one, held);
      found[outcome].push(outcome === 'wrong' ? `${one.id} (${held})` : one.id);
    }
    rows.push([subject.name, found.right.length, found.refused.length, found.wrong.length]);
    for (const outcome of ['refused', 'wrong'] as const) {
      if (found[outcome].length) details += `\n\n${subject.name}, ${outcome}: ${found[outcome].join(', ')}`;
    }
  }
  return table([`${all.length} cases`, 'right', 'refused', 'wrong'], rows) + details;
}
