import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base, type Browser, type BrowserContextOptions, type Page } from '@playwright/test';

const ORIGIN = 'http://localhost';
const TODAY = '2025-06-15T12:00:00Z';
const built = fileURLToPath(new URL('../../node_modules/.cache/visual-storybook', import.meta.url));
const index = JSON.parse(readFileSync(join(built, 'index.json'), 'utf8'));

type Entry = { id: string; type: string; title: string; exportName: string; tags: string[] };

export const stories = Object.values<Entry>(index.entries).filter(({ type }) => type === 'story');
export const sheets = stories.filter(({ title }) => /^Foundations\/(States|Variants|Open lists)$/.test(title));
export const screens = stories.filter(({ title }) => /^Screens\b/.test(title));
export const GALLERY = 'foundations-gallery--gallery';
export const ARABIC = { direction: 'rtl', locale: 'ar-EG' };

/** A page with the built Storybook in it, read from disk, on a fixed day. Any other request fails. */
async function openStorybook(browser: Browser, options?: BrowserContextOptions): Promise<Page> {
  const context = await browser.newContext({ locale: 'en-US', timezoneId: 'UTC', ...options });
  await context.clock.setFixedTime(TODAY);
  await context.route('**', (route) => {
    const { origin, pathname } = new URL(route.request().url());
    const path = join(built, pathname);
    return origin === ORIGIN && existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  const page = await context.newPage();
  await page.addInitScript(() => {
    window.nativeFocus = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'focus');
  });
  await page.goto(`${ORIGIN}/iframe.html?id=${sheets[0]!.id}&globals=a11y.manual:!true`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  // Storybook wraps `focus` at its first render. An app has the browser's own.
  await page.evaluate(() => void Object.defineProperty(HTMLElement.prototype, 'focus', window.nativeFocus));
  return page;
}

/**
 * Mounts a story afresh, or gives it new args, and waits for its play function and its fonts. It is several times
 * quicker than a load.
 */
export async function show(page: Page, storyId: string, globals: object = {}, args?: object): Promise<void> {
  const defaults = { theme: 'light', locale: 'en-US', direction: 'ltr', density: 'regular' };
  await page.evaluate(
    async ({ storyId, globals, args }) => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      const preview = window.__STORYBOOK_PREVIEW__;
      async function ask(event: string, detail: object) {
        const finished = new Promise<{ status: string }>((resolve) => channel.once('storyFinished', resolve));
        const lastThrown = channel.last('playFunctionThrewException');
        channel.emit(event, detail);
        const { status } = await finished;
        // New globals draw the story before this one again.
        if (preview.currentRender.id !== storyId) return;
        const thrown = channel.last('playFunctionThrewException');
        if (thrown !== lastThrown) throw new Error(`The play function of ${storyId} threw: ${thrown[0].message}`);
        if (status !== 'success' || document.body.matches('.sb-show-errordisplay')) {
          throw new Error(`${storyId} failed: ${document.getElementById('error-message')?.textContent}`);
        }
      }

      const [{ userGlobals }] = channel.last('globalsUpdated');
      if (Object.entries(globals).some(([name, value]) => userGlobals[name] !== value)) {
        await ask('updateGlobals', { globals });
      }
      if (preview.currentRender.id !== storyId) await ask('setCurrentStory', { storyId });
      else if (!args) await ask('forceRemount', { storyId });
      if (args) await ask('updateStoryArgs', { storyId, updatedArgs: args });
      await document.fonts.ready;
    },
    { storyId, globals: { ...defaults, ...globals }, args },
  );
}

/** `page` is one Storybook that a worker's tests share. `open` gives another, for a test that changes the device. */
export const test = base.extend<{ open: (options?: BrowserContextOptions) => Promise<Page> }, { shared: Page }>({
  shared: [async ({ browser }, provide) => provide(await openStorybook(browser)), { scope: 'worker' }],
  page: async ({ shared }, provide) => {
    await shared.setViewportSize({ width: 640, height: 200 });
    await provide(shared);
  },
  open: async ({ browser }, provide) => {
    const pages: Page[] = [];
    await provide(async (options) => pages[pages.push(await openStorybook(browser, options)) - 1]!);
    for (const page of pages) await page.context().close();
  },
});
