import { join } from 'node:path';
import { chromium } from 'playwright';
import { runnerImport } from 'vite';
import { bundle, root } from './bundle.js';

/** The clipboard needs a secure origin. No request leaves the browser. */
const ORIGIN = 'http://localhost/';

/** Starts the Chromium that the tests use. */
export async function launch() {
  const { module } = await runnerImport(join(root, 'apps/storybook/tests/harness/chromium.ts'));
  return chromium.launch(module.chromiumLaunchOptions());
}

/** Opens a page in a process of its own. `entry` is the text of a module whose default export `call` reaches. */
export async function open(browser, entry, options) {
  const { script, styles } = await bundle(entry, { globalName: 'bench', ...options });
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' }));
  await page.goto(ORIGIN);
  if (styles) await page.addStyleTag({ content: styles });
  await page.addScriptTag({ content: script });
  const devtools = await context.newCDPSession(page);

  const errors = [];
  page.on('pageerror', (error) => errors.push(error));

  /** Calls a method of the page in a task of its own, which a trace counts as script, and waits for the next frame. */
  async function call(method, ...parameters) {
    const answer = await page.evaluate(callInTask, [method, parameters]);
    if (errors.length) throw errors[0];
    return answer;
  }
  return { page, devtools, call };
}

/** Runs in the page. */
function callInTask([method, parameters]) {
  const { bench, setTimeout, requestAnimationFrame } = globalThis;
  return new Promise((resolve) => {
    setTimeout(() => {
      const answer = (async () => bench.default[method](...parameters))();
      requestAnimationFrame(() => setTimeout(() => resolve(answer)));
    });
  });
}

/** What a page still holds after its garbage is collected. */
export async function memoryOf({ devtools }) {
  // The second collection frees the nodes whose wrappers the first one did.
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, bytes: usedSize };
}
