import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { root } from '../harness/bundle.js';
import { openLibraries } from '../harness/libraries.js';
import { table } from '../harness/report.js';

const CASES = join(root, 'apps/storybook/tests/cases/number-editing.jsonl');
/** How late a lagging owner echoes. */
const LAG = 60;
/** Some libraries place the caret in a timer, which a person's keys never outrun. */
const BETWEEN_KEYS = 10;

/** Where our rules refuse, but these readings can be defended: the fraction kept or rounded, the locale's own sign. */
const ALSO_RIGHT = { 'type-fraction-in-whole-currency': [9.5, 10], 'paste-ambiguous': [1.234, 1.23] };

const STEPS = {
  type: ({ page }, text) => page.keyboard.type(text, { delay: BETWEEN_KEYS }),
  press: ({ page }, key) => page.keyboard.press(key.replace('Control', 'ControlOrMeta'), { delay: BETWEEN_KEYS }),
  async paste(subject, text) {
    await subject.call('copy', text);
    await STEPS.press(subject, 'Control+v');
  },
  async compose({ page, devtools }, word) {
    for (let end = 1; end <= word.length; end++) {
      await devtools.send('Input.imeSetComposition', {
        text: word.slice(0, end),
        selectionStart: end,
        selectionEnd: end,
      });
    }
    await page.keyboard.insertText(word);
  },
  async numpadDecimal({ devtools }, text) {
    const key = { key: text, code: 'NumpadDecimal', windowsVirtualKeyCode: 110 };
    await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', text, ...key });
    await devtools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  },
  autofill: ({ call }, text) => call('autofill', text),
  caretBeforeDigit: ({ call }, digit) => call('select', [digit, 0], [digit, 0]),
  caretAfterDigit: ({ call }, digit) => call('select', [digit, 1], [digit, 1]),
  selectDigits: ({ call }, [first, last]) => call('select', [first, 0], [last, 1]),
};

/** The value that the owner holds after a case's steps and a blur. */
async function play(subject, { locale, currency, min, max, start = null, parent, steps }) {
  await subject.call('setUp', { locale, currency, min, max });
  await subject.call('mountOne', start, parent && LAG);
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
function judge({ id, value, start = null }, held) {
  if (ALSO_RIGHT[id]?.includes(held)) return 'right';
  const declined = held === null || held === start;
  if (value === 'refused' ? declined : held === value) return 'right';
  return declined ? 'refused' : 'wrong';
}

/** Plays the number-editing cases on each library. */
export async function cases(browser) {
  const all = readFileSync(CASES, 'utf8').trim().split('\n').map(JSON.parse);
  const [, ...subjects] = await openLibraries(browser);
  const rows = [];
  let details = '';
  for (const subject of subjects) {
    const found = { right: [], refused: [], wrong: [] };
    for (const one of all) {
      const held = await play(subject, one);
      const outcome = judge(one, held);
      found[outcome].push(outcome === 'wrong' ? `${one.id} (${held})` : one.id);
    }
    rows.push([subject.name, found.right.length, found.refused.length, found.wrong.length]);
    for (const outcome of ['refused', 'wrong']) {
      if (found[outcome].length) details += `\n\n${subject.name}, ${outcome}: ${found[outcome].join(', ')}`;
    }
  }
  return table([`${all.length} cases`, 'right', 'refused', 'wrong'], rows) + details;
}
