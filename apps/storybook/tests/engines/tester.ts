import { selectorEngine } from '@vitest/browser/locators';
import { beforeEach, vi } from 'vitest';
import { compose, sendKey } from './safari-input.ts';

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
  async choose(selector: string, values: string[]) {
    const select = (await find(selector)) as HTMLSelectElement;
    for (const option of select.options)
      option.selected = values.includes(option.value) || values.includes(option.label);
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

Object.assign(top!, { tester });
beforeEach(() => window.focus());
