import type {} from '@vitest/browser-playwright';
import type { BrowserCommand } from 'vitest/node';

/** What a test in the browser asks of Playwright, so that every event is a trusted one. `person.ts` calls these. */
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
  async allowClipboard({ context }) {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  },
};
