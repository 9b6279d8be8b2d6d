import { chromiumLaunchOptions } from '@fieldwright/harness/chromium';
import { chromium, type Page } from 'playwright';
import { preview } from 'vite';
import { expect, onTestFinished } from 'vitest';

/** Opens a page for the length of the test, and collects its errors and warnings. */
export async function openPage(url: string) {
  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  // A language and a time zone unlike the server's would show up as a hydration mismatch.
  const page = await browser.newPage({ locale: 'fr-FR', timezoneId: 'Pacific/Auckland' });
  page.setDefaultTimeout(180_000);
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  await page.goto(url);
  return { page, complaints };
}

/** Serves what Vite has built in an app for the length of the test, and gives its address. */
export async function serveBuiltApp(app: string): Promise<string> {
  const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0]!;
}

export const openBuiltApp = async (app: string) => openPage(await serveBuiltApp(app));

/** Types into a fixture's dollar field, which must group the text, hand over the value and be styled. */
export async function expectToTakeAnAmount(page: Page) {
  const amount = page.getByRole('textbox', { name: 'Amount' });
  await amount.pressSequentially('1234.5');
  await amount.blur();
  await expect.poll(() => amount.inputValue()).toBe('$1,234.50');
  await expect.poll(() => page.getByTestId('amount').textContent()).toBe('1234.5');
  expect(await amount.evaluate((input) => getComputedStyle(input).fontVariantNumeric)).toBe('tabular-nums');
}

/** Serves the built Vite fixture and uses it as a person would. */
export async function expectViteAppToWork(app: string) {
  const { page, complaints } = await openBuiltApp(app);
  await expectToTakeAnAmount(page);
  expect(await page.getByRole('textbox', { name: 'Budget' }).inputValue()).toBe('9.876,50\u00a0€');
  expect(await page.getByRole('textbox', { name: 'Phone' }).inputValue()).toContain('30 123456');
  expect(complaints).toEqual([]);
}
