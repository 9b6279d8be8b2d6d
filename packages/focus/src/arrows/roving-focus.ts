import { checkElement, checkOption } from '../check-option.ts';
import { combine, lendAttribute, type Cleanup } from '../dom/cleanup.ts';
import { moveFocus } from '../dom/move-focus.ts';
import { canFocus } from '../dom/reach.ts';
import { closest, contains, isRightToLeft, matches } from '../dom/tree.ts';
import { hasCommandKey, onKey } from '../keys/on-key.ts';
import { isTextField } from '../keys/text-keys.ts';
import { keepFocus } from '../scope/keep-focus.ts';
import { directionOf, SPATIAL, VERTICAL, type Direction } from './directions.ts';
import { rowsByLayout } from './geometry.ts';
import { itemsOf } from './items.ts';
import { keepsKey } from './keeps-key.ts';
import { addRoute } from './routes.ts';
import { across, along, rowsOfLength } from './steps.ts';
import { itemAround, keepOneTabStop } from './tab-stop.ts';
import { createTypeahead } from './typeahead.ts';
import { builtIn } from '../dom/built-in.ts';

/** Options of `rovingFocus`. */
export interface RovingFocusOptions {
  /**
   * Which arrow keys move focus. With `'both'`, all four move through one list. Default: `'horizontal'`, or `'grid'`
   * with `columns`.
   */
  orientation?: 'horizontal' | 'vertical' | 'both' | 'grid';
  /** The number of items in a grid's row. Default: its `<tr>` or `role="row"` elements, else the rows as laid out. */
  columns?: number;
  /** Moves from the last item to the first, and the reverse. Default: `false`. */
  wrap?: boolean;
  /** Typing moves to the item whose `aria-label` or text starts with the typed text. Default: `true`. */
  typeahead?: boolean;
  /** A selector for the items, which need not be focusable by themselves. Default: every focusable descendant. */
  items?: string;
}

const ORIENTATIONS = ['horizontal', 'vertical', 'both', 'grid'];
const MIRRORED = { left: 'right', right: 'left', up: 'up', down: 'down' } as const;

const rovingRoots = new Set<HTMLElement>();

function rowsOf(root: HTMLElement, items: HTMLElement[], columns: number | undefined): HTMLElement[][] {
  // A disabled item keeps its cell, so that the columns stay as they look.
  const shown = items.filter((item) => matches(item, ':disabled') || canFocus(item));
  if (columns) return rowsOfLength(shown, columns);
  const rows = new Map<Element | undefined, HTMLElement[]>();
  for (const item of shown) {
    const row = closest(item, 'tr,[role=row]');
    const key = row && contains(root, row) ? row : undefined;
    rows.set(key, [...(rows.get(key) ?? []), item]);
  }
  return rows.has(undefined)
    ? rowsByLayout(shown, (item) => builtIn(item).getBoundingClientRect())
    : [...rows.values()];
}

/**
 * Makes a row, column or grid one tab stop, with arrows, Home, End and type-ahead inside it. Returns a cleanup
 * function.
 */
export function rovingFocus(root: HTMLElement, options: RovingFocusOptions = {}): Cleanup {
  const { columns, orientation = columns ? 'grid' : 'horizontal', wrap = false, typeahead = true } = options;
  checkElement(root, 'the root of rovingFocus');
  checkOption(ORIENTATIONS.includes(orientation), 'orientation', `be one of ${ORIENTATIONS.join(', ')}`);
  checkOption(
    columns === undefined || (Number.isInteger(columns) && columns > 0),
    'columns',
    'be a whole number from 1',
  );
  const search = createTypeahead<HTMLElement>(
    (item) => builtIn(item).getAttribute('aria-label') ?? item.textContent ?? '',
  );

  function findItems(): HTMLElement[] {
    const inner = [...rovingRoots].filter((other) => other !== root && contains(root, other));
    return itemsOf(root, options.items).filter(
      (item) => !inner.some((other) => other !== item && contains(other, item)),
    );
  }

  function byArrow(pressed: Direction, from: HTMLElement, items: HTMLElement[]) {
    const direction = isRightToLeft(root) ? MIRRORED[pressed] : pressed;
    if (orientation === 'grid') return across(rowsOf(root, items, columns), from, direction, wrap);
    const axis = direction === 'up' || direction === 'down' ? 'vertical' : 'horizontal';
    if (orientation !== 'both' && orientation !== axis) return undefined;
    return along(items, from, direction === 'right' || direction === 'down', wrap);
  }

  /** The items to try for a key, best first, or nothing if the key is not one of ours. */
  function choicesFor(event: KeyboardEvent, target: HTMLElement, from: HTMLElement, items: HTMLElement[]) {
    const { key } = event;
    const direction = directionOf(key);
    const isText = isTextField(target) || target.localName === 'select';
    const found = typeahead && !isText && !hasCommandKey(event) ? search(key, event.timeStamp, items, from) : [];
    if (found.length) return found;
    if (event.shiftKey || event.altKey || keepsKey(target, key)) return undefined;
    if (key === 'Home' || key === 'End') {
      const inRow = orientation === 'grid' && !hasCommandKey(event);
      const line = (inRow && rowsOf(root, items, columns).find((row) => row.includes(from))) || items;
      return key === 'Home' ? line : [...line].reverse();
    }
    if (!direction || hasCommandKey(event)) return undefined;
    return byArrow(direction, from, items);
  }

  // At the end of a line an arrow is offered to what lies around it, and otherwise must not scroll the page.
  const keepsUnusedArrow = () => !closest(root, `[${SPATIAL}]`);

  function handleKey(event: KeyboardEvent, target: HTMLElement): boolean {
    const items = findItems();
    const from = itemAround(target, items);
    const choices = from && choicesFor(event, target, from, items);
    if (!choices) return false;
    return choices.some((item) => canFocus(item) && moveFocus(item)) || keepsUnusedArrow();
  }

  function find(target: HTMLElement, direction: Direction): HTMLElement | undefined {
    const items = findItems();
    const from = itemAround(target, items);
    const choices = from && byArrow(direction, from, items);
    return choices && (choices.find(canFocus) ?? (keepsUnusedArrow() ? target : undefined));
  }

  rovingRoots.add(root);
  return combine(
    () => rovingRoots.delete(root),
    keepOneTabStop(root, findItems),
    keepFocus({ root, accepts: (element) => findItems().includes(element) && canFocus(element) }),
    onKey(root, handleKey),
    addRoute({ root, find }),
    orientation !== 'horizontal' && lendAttribute(root, VERTICAL, ''),
  );
}
