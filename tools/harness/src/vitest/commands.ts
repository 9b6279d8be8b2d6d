import type {} from '@vitest/browser-playwright';
import type { CDPSession, Page } from 'playwright';
import type { BrowserCommand } from 'vitest/node';

/** A key as any layout or an IME sends it. */
export interface RawKey {
  key: string;
  code: string;
  /** What it writes. */
  text?: string;
  /** Alt 1, Ctrl 2, Meta 4, Shift 8. */
  modifiers?: number;
  windowsVirtualKeyCode?: number;
}

const sessions = new WeakMap<Page, CDPSession>();

async function devtools(page: Page): Promise<CDPSession> {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  return sessions.get(page)!;
}

/**
 * What a test in the browser asks of Playwright, so that every event is a trusted one. `person.ts` calls these, and
 * `engines/provider.ts` has the same for Firefox and WebKit.
 */
export const commands: Record<string, BrowserCommand<never[]>> = {
  async typeKeys({ page }, text: string) {
    await page.keyboard.type(text);
  },
  async pressKey({ page }, key: string) {
    await page.keyboard.press(key);
  },
  async insertText({ page }, text: string) {
    await page.keyboard.insertText(text);
  },
  async composeText({ page }, text: string) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await (await devtools(page)).send('Input.imeSetComposition', { text, ...caret });
  },
  async sendKey({ page }, { text, ...key }: RawKey) {
    const session = await devtools(page);
    await session.send('Input.dispatchKeyEvent', { type: text ? 'keyDown' : 'rawKeyDown', text, ...key });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  },
  /** Chromium only. An empty name gives the machine's zone back. */
  async setTimeZone({ page }, timezoneId: string) {
    await (await devtools(page)).send('Emulation.setTimezoneOverride', { timezoneId });
  },
  async copyText({ context, page }, text: string) {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  },
};
