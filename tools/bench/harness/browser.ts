import { chromiumLaunchOptions } from '@fieldwright/harness/chromium';
import { chromium, type Browser, type CDPSession, type Page } from 'playwright';
import { bundle, type BundleOptions } from './bundle.ts';

/** The clipboard needs a secure origin. No request leaves the browser. */
const ORIGIN = 'http://localhost/';

/** The default export of a page's module: the functions that the benchmark calls. */
type Methods = Record<string, (...parameters: never[]) => unknown>;

/** An open page. */
export interface Tab {
  page: Page;
  devtools: CDPSession;
}

/** A page that is measured. */
export interface Subject<Api extends Methods> extends Tab {
  /** What the report calls it. */
  name: string;
  /** Calls a method of the page in a task of its own, which a trace counts as script, and waits for the next frame. */
  call<Name extends keyof Api & string>(
    method: Name,
    ...parameters: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>>;
}

declare global {
  /** In a page, its bundled module. */
  var bench: { default: Record<string, (...parameters: unknown[]) => unknown> };
}

/** Starts the Chromium that the tests use. */
export const launch = (): Promise<Browser> => chromium.launch(chromiumLaunchOptions());

/** Opens a page in a process of its own. `entry` is the text of a module whose default export is an `Api`. */
export async function open<Api extends Methods>(
  browser: Browser,
  name: string,
  entry: string,
  options?: BundleOptions,
): Promise<Subject<Api>> {
  const { script, styles } = await bundle(entry, { globalName: 'bench', ...options });
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' }));
  await page.goto(ORIGIN);
  if (styles) await page.addStyleTag({ content: styles });
  await page.addScriptTag({ content: script });
  const devtools = await context.newCDPSession(page);

  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));

  async function call(method: string, ...parameters: unknown[]): Promise<unknown> {
    const answer = await page.evaluate(callInTask, { method, parameters });
    if (errors.length) throw errors[0];
    return answer;
  }
  return { name, page, devtools, call: call as Subject<Api>['call'] };
}

/** Runs in the page. It must declare no named function: tsx wraps those in a helper that the page does not have. */
function callInTask({ method, parameters }: { method: string; parameters: unknown[] }): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(() => {
      const answer = (async () => bench.default[method]!(...parameters))();
      requestAnimationFrame(() => setTimeout(() => resolve(answer)));
    });
  });
}

export type Memory = Record<'nodes' | 'listeners' | 'bytes', number>;

/** What a page still holds after its garbage is collected. */
export async function memoryOf({ devtools }: Tab): Promise<Memory> {
  // The second collection frees the nodes whose wrappers the first one did.
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, bytes: usedSize };
}
