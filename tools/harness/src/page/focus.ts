import { commands } from 'vitest/browser';
import { onTestFinished } from 'vitest';
import { press } from './person.ts';

export const byId = (id: string) => document.getElementById(id) as HTMLInputElement;

/** The id of the focused element, or `body`. */
export function focused(): string {
  let active = document.activeElement!;
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active.id || active.localName;
}

/** Presses keys, and gives where focus is after each. */
export async function trail(...keys: string[]): Promise<string> {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(focused());
  }
  return visited.join(' ');
}

/** Cleans up when the test ends. */
export function untilEnd<Made extends (() => void) | { destroy(): void }>(made: Made): Made {
  onTestFinished(() => (typeof made === 'function' ? made() : made.destroy()));
  return made;
}

export const buttons = (ids: string) =>
  ids
    .split(' ')
    .map((id) => `<button id="${id}">${id}</button>`)
    .join('');

/** A real key as another layout or an IME sends it. */
export const rawKey = commands.sendKey;
