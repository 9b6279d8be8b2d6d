import { composing, confirm, press } from '@fieldwright/harness/person';
import { cdp } from 'vitest/browser';

// What the keyboards of phones send, replayed through Chromium's own input method calls.

const control = () => document.activeElement as HTMLInputElement;

/** Android wraps each edit in a key that has no name and the code 229. */
async function nameless(edit: () => unknown): Promise<void> {
  const key = { key: 'Unidentified', code: '', windowsVirtualKeyCode: 229 };
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
  await edit();
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
}

/** An edit whose `beforeinput` cannot be cancelled. No driver sends one, so a script does. */
export function forced(inputType: string, start: number, end: number, text = ''): void {
  const event = { bubbles: true, inputType, data: text || null };
  control().dispatchEvent(new InputEvent('beforeinput', event));
  control().setRangeText(text, start, end, 'end');
  control().dispatchEvent(new InputEvent('input', event));
}

/** Commits each character at once, as a number pad does. */
export async function tap(text: string): Promise<void> {
  for (const key of text) await nameless(() => confirm(key));
}

/** Android's Backspace outside a composition: it selects one character, and deletes the selection. */
export function tapBackspace(): Promise<void> {
  const caret = control().selectionEnd!;
  return nameless(() => {
    control().setSelectionRange(caret - 1, caret);
    forced('deleteContentBackward', caret - 1, caret);
  });
}

/** Takes an open composition through these texts, and leaves it open. */
export async function spell(...texts: string[]): Promise<void> {
  for (const text of texts) await nameless(() => composing(text));
}

/** The texts that a composition goes through as a word is typed. */
export const prefixesOf = (word: string) => [...word].map((_, last) => word.slice(0, last + 1));

/** Opens a composition over text that is already there, as Android does when the caret touches a word. */
export async function reopen(start = 0, end = control().value.length): Promise<void> {
  const text = control().value.slice(start, end);
  const caret = control().selectionEnd! - start;
  await cdp().send('Input.imeSetComposition', {
    text,
    selectionStart: caret,
    selectionEnd: caret,
    replacementStart: start,
    replacementEnd: end,
  });
}

/** The Go key: it ends the composition, and then is an ordinary Enter. */
export async function go(composed: string): Promise<void> {
  await confirm(composed);
  await press('Enter');
}
