import { afterAll, beforeAll } from 'vitest';
import { commands } from 'vitest/browser';

declare module 'vitest/browser' {
  interface BrowserCommands {
    setTimeZone(name: string): Promise<void>;
  }
}

/** Puts the browser in a time zone for the tests of a `describe`. It works in Chromium only. */
export function inTimeZone(name: string): void {
  beforeAll(() => commands.setTimeZone(name));
  afterAll(() => commands.setTimeZone(''));
}
