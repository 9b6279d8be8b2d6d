import { selectorEngine } from '@vitest/browser/locators';
import { beforeEach, vi } from 'vitest';
import { commands, server } from 'vitest/browser';
import { DIFFERENCES } from './differences.ts';
import { compose, sendKey } from './safari-input.ts';

declare module 'vitest/browser' {
  interface BrowserCommands {
    focusPage(): Promise<void>;
  }
}

/** Waits for an element, as Playwright does. */
const find = (selector: string) =>
  vi.waitUntil(() => selectorEngine.querySelector(selectorEngine.parseSelector(selector), document, true), 10_000);

/** What a driver asks of the frame that the tests run in. */
const tester = {
  compose,
  sendKey,

  /** Where a point of an element, by default its middle, is in the top page. Vitest may scale the frame. */
  async pointOf(selector: string, position: { x: number; y: number } | null) {
    const element = await find(selector);
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const [box, frame] = [element.getBoundingClientRect(), frameElement!.getBoundingClientRect()];
    const scale = frame.width / innerWidth;
    const { x, y } = position ?? { x: (box.width / 2) * scale, y: (box.height / 2) * scale };
    return { x: frame.x + box.x * scale + x, y: frame.y + box.y * scale + y };
  },

  /** A native list opens outside the page, so an option is chosen by script, as Playwright does it. */
  async choose(selector: string, values: (string | { element: string })[]) {
    const select = (await find(selector)) as HTMLSelectElement;
    const wanted = await Promise.all(values.map((value) => (typeof value === 'string' ? value : find(value.element))));
    for (const option of select.options)
      option.selected = [option, option.value, option.label].some((name) => wanted.includes(name));
    for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  },

  /** Makes the next Copy put a text on the real clipboard, without moving focus or the selection. */
  copyNext(text: string) {
    function copy(event: ClipboardEvent) {
      event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
    }
    addEventListener('copy', copy, { capture: true, once: true });
  },
};

// WebKitGTK has no controls of its own for Tab to leave the page to, and would come back to the same field.
if (!('tester' in top!)) {
  const stop = '<input aria-label="Outside" style="position: fixed; opacity: 0; pointer-events: none">';
  for (const edge of ['afterbegin', 'beforeend'] as const) top!.document.body.insertAdjacentHTML(edge, stop);
}
Object.assign(top!, { tester });

beforeEach(async ({ task, skip }) => {
  const difference = DIFFERENCES[server.browser]?.[task.name];
  if (difference) skip(difference);
  if (!top!.document.hasFocus()) await commands.focusPage();
  await vi.waitUntil(() => (window.focus(), document.hasFocus()), 10_000);
});
