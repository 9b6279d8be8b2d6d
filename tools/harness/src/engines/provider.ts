import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { defineBrowserProvider } from '@vitest/browser';
import type { BrowserProvider, TestProject } from 'vitest/node';
import type { RawKey } from '../vitest/commands.ts';
import { click, keys, wheel } from './actions.ts';
import type { Driver } from './driver.ts';
import { Processes } from './processes.ts';

/** These only build selectors, which `tester.ts` resolves, so they serve any driver. */
const locators = join(dirname(createRequire(import.meta.url).resolve('@vitest/browser-playwright')), 'locators.js');

/** Lets Vitest run the browser tests in an engine that Playwright cannot drive. */
export function provider(start: (processes: Processes) => Promise<Driver>) {
  return defineBrowserProvider({
    name: 'webdriver',
    providerFactory(project: TestProject): BrowserProvider {
      let processes: Processes | undefined;
      let driver: Driver;
      for (const [name, command] of Object.entries(userEvents)) {
        project.browser!.registerCommand(name as never, command as never);
      }
      return {
        name: 'webdriver',
        initScripts: [locators],
        supportsParallelism: false,
        getCommandsContext: () => ({ driver }),
        async openPage(_, url) {
          driver ??= await start((processes = new Processes()));
          await driver.open(url);
        },
        close: () => processes?.end(),
      };
    },
  });
}

const ask = <T>(driver: Driver, method: string, ...args: unknown[]) =>
  driver.evaluate<T>(`tester.${method}(...${JSON.stringify(args)})`);

/** WebDriver cannot say that a click is a single one, so each keeps more than a double click's time from the last. */
const DOUBLE_CLICK_TIME = 700;
let clickedAt = 0;

type Commands = Record<string, (context: { driver: Driver }, ...args: never[]) => unknown>;

/** What `vitest/commands.ts` has for Chromium, and `focusPage`. */
export const commands: Commands = {
  focusPage: ({ driver }) => driver.focusPage(),
  typeKeys: ({ driver }, text: string) => driver.perform(keys([...text].map((key) => [key]))),
  pressKey: ({ driver }, chord: string) => driver.perform(keys([chord.split(/\+(?=.)/)])),
  sendKey: ({ driver }, key: RawKey) => driver.sendKey(key),
  composeText: ({ driver }, text: string) => driver.compose(text, false),
  insertText: ({ driver }, text: string) => driver.compose(text, true),
  async copyText({ driver }, text: string) {
    await ask(driver, 'copyNext', text);
    await driver.perform(keys([['ControlOrMeta', 'c']]));
  },
};

/** The part of Vitest's `userEvent` that the tests use. */
const userEvents: Commands = {
  async __vitest_click({ driver }, selector: string, { position, delay }: { position?: object; delay?: number } = {}) {
    await setTimeout(Math.max(0, clickedAt + DOUBLE_CLICK_TIME - Date.now()));
    await driver.perform(click(await ask(driver, 'pointOf', selector, position), delay));
    clickedAt = Date.now();
  },
  async __vitest_tripleClick({ driver }, selector: string) {
    const once = click(await ask(driver, 'pointOf', selector));
    await driver.perform({ ...once, actions: Array(3).fill(once.actions).flat() });
    clickedAt = Date.now();
  },
  async __vitest_wheel({ driver }, selector: string, { delta }: { delta: { x?: number; y?: number } }) {
    await driver.perform(wheel(await ask(driver, 'pointOf', selector), delta));
  },
  __vitest_selectOptions: ({ driver }, selector: string, values: unknown[]) => ask(driver, 'choose', selector, values),
  __vitest_cleanup() {},
};
