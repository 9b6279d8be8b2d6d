import { commands } from 'vitest/browser';
import type { RawKey } from '../vitest/commands.ts';

declare module 'vitest/browser' {
  interface BrowserCommands {
    typeKeys(text: string): Promise<void>;
    pressKey(key: string): Promise<void>;
    insertText(text: string): Promise<void>;
    composeText(text: string): Promise<void>;
    sendKey(key: RawKey): Promise<void>;
    copyText(text: string): Promise<void>;
  }
}

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Types into whatever has focus, one key for each character. */
export const type = (text: string): Promise<void> => commands.typeKeys(text);

/** Presses keys by their Playwright names, one after the other: `'Backspace'`, `'ControlOrMeta+z'`. */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) await commands.pressKey(key);
}

/** Pastes through the real clipboard. */
export async function paste(text: string): Promise<void> {
  await commands.copyText(text);
  await press('ControlOrMeta+v');
}

/** Sets the text of an open IME composition. */
export const composing = (text: string): Promise<void> => commands.composeText(text);

/** Confirms an IME composition, or inserts text at once if none is open. */
export const confirm = (text: string): Promise<void> => commands.insertText(text);

/** Composes a text one character at a time, and confirms it. */
export async function compose(text: string): Promise<void> {
  let sofar = '';
  for (const character of text) await composing((sofar += character));
  await confirm(text);
}

/** The numpad's decimal key, which writes `character` on the person's layout. */
export const numpadDecimal = (character: string): Promise<void> =>
  commands.sendKey({ key: character, text: character, code: 'NumpadDecimal', windowsVirtualKeyCode: 110 });

/** Fills a control as autofill and password managers do: no key, no `beforeinput`. */
export function autofill(control: TextControl, text: string): void {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value')!.set!.call(control, text);
  control.dispatchEvent(new Event('input', { bubbles: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** The text with its caret as `|`, or its selection between `[` and `]`. */
export function screenOf({ value, selectionStart, selectionEnd }: TextControl): string {
  const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
  return value.slice(0, start) + (start === end ? '|' : `[${value.slice(start, end)}]`) + value.slice(end);
}
