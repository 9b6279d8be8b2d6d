// `npm run setup:browser`: finds or installs the browser for the tests, and makes sure that it starts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { findLightestChromium } from './find.ts';
import { ensureChromium } from './install.ts';

const cache = join(import.meta.dirname, '../../../../.cache');

try {
  const executablePath = ensureChromium();
  const browser = await chromium.launch({ executablePath }).catch((cause: Error) => {
    const advice = "Set CHROMIUM_PATH to the browser's own program.";
    throw new Error(`"${executablePath}" did not start as Chromium. ${advice}\n\n${cause.message}`);
  });
  const version = browser.version();
  await browser.close();
  console.log(`The tests use Chromium ${version}: ${executablePath}`);
  const lightest = findLightestChromium();
  if (lightest !== executablePath) console.log(`Those that compare no pictures use its headless shell: ${lightest}`);

  // An input of turbo's `test` tasks: a pass under another browser, or another Node and its `Intl`, does not count.
  mkdirSync(cache, { recursive: true });
  writeFileSync(
    join(cache, 'runtimes.json'),
    JSON.stringify({ executablePath, lightest, version, node: process.version }),
  );
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
