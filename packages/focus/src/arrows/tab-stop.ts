import { combine, writeAttribute, type Cleanup } from '../dom/cleanup.ts';
import { canFocus } from '../dom/reach.ts';
import { activeElementOf, contains, documentOf, matches, pathOf } from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { REACH_ATTRIBUTES, watchTree } from '../dom/watch-tree.ts';
import { along } from './steps.ts';
import { builtIn } from '../dom/built-in.ts';

const CHOSEN =
  '[aria-selected=true],[role=radio][aria-checked=true],[aria-current]:not([aria-current=false]),[type=radio]:checked';

/** The item that an element is, or is in. */
export function itemAround(element: Element | null, items: HTMLElement[]): HTMLElement | undefined {
  return element ? (pathOf(element) as HTMLElement[]).find((step) => items.includes(step)) : undefined;
}

/** Keeps exactly one of the items in the tab order: the last to have had focus, or its neighbour once it is gone. */
export function keepOneTabStop(root: HTMLElement, findItems: () => HTMLElement[]): Cleanup {
  const authored = new Map<HTMLElement, string | null>();
  let items: HTMLElement[] = [];
  let visited: HTMLElement | undefined;

  function giveBack(item: HTMLElement) {
    writeAttribute(item, 'tabindex', authored.get(item) ?? null);
    authored.delete(item);
  }

  function refresh() {
    const before = items;
    items = findItems();
    const present = new Set(items);
    for (const item of authored.keys()) if (!present.has(item)) giveBack(item);
    for (const item of items) {
      if (!authored.has(item)) authored.set(item, builtIn(item).getAttribute('tabindex'));
      if (!builtIn(item).hasAttribute('tabindex')) item.tabIndex = -1;
    }

    visited = itemAround(activeElementOf(documentOf(root)), items) ?? visited;
    const chosen = visited ? [] : items.filter((item) => matches(item, CHOSEN));
    const near = visited
      ? [visited, ...along(before, visited, true, false), ...along(before, visited, false, false)]
      : [];
    const marked = items.filter((item) => authored.get(item) === '0');
    const choices = [...chosen, ...near, ...marked, ...items].filter((item) => present.has(item));
    // While the whole root is hidden, the stop is made ready for when it shows.
    const stop = choices.find(canFocus) ?? choices.find((item) => !matches(item, ':disabled'));
    if (visited) visited = stop;
    for (const item of items) writeAttribute(item, 'tabindex', item === stop ? '0' : '-1');
  }

  refresh();
  return combine(
    watchTree(root, refresh, [...REACH_ATTRIBUTES, 'aria-selected', 'aria-checked', 'aria-current']),
    watchFocus(documentOf(root), (active) => active && contains(root, active) && refresh()),
    () => [...authored.keys()].forEach(giveBack),
  );
}
