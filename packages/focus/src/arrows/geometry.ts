import type { Direction } from './directions.ts';

export type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** Edges this close count as level: zoom and fractional sizes leave neighbours overlapping by less than a pixel. */
const SLACK = 1;

/** A box turned so that the move goes from `near` to `far`, with `low` and `high` to its sides. */
function turn({ left, top, right, bottom }: Box, direction: Direction) {
  const vertical = direction === 'up' || direction === 'down';
  const [start, end, low, high] = vertical ? [top, bottom, left, right] : [left, right, top, bottom];
  const forward = direction === 'down' || direction === 'right';
  return { near: forward ? start : -end, far: forward ? end : -start, low, high };
}

/** Keeps the entries whose score is level with the least. */
function least<Entry>(entries: Entry[], score: (entry: Entry) => number): Entry[] {
  const best = entries.reduce((sofar, entry) => Math.min(sofar, score(entry)), Infinity);
  return entries.filter((entry) => score(entry) <= best + SLACK);
}

/** The item to move to. The nearest row or column wins even with no overlap, and within it the item most in line. */
export function nearest<Item>(
  origin: Box,
  direction: Direction,
  items: Item[],
  boxOf: (item: Item) => Box,
): Item | undefined {
  const from = turn(origin, direction);
  const middle = (from.low + from.high) / 2;
  const ahead = items
    .map((item) => ({ item, ...turn(boxOf(item), direction) }))
    // A focused tile is often drawn larger, over the edge of its neighbours.
    .filter(({ near, far }) => near >= from.far - Math.min(far - near, from.far - from.near) / 4);

  // The nearest row is whatever starts before any item has ended.
  const rowEnd = ahead.reduce((end, { near, far }) => Math.min(end, Math.max(far, near + 2 * SLACK)), Infinity);
  const row = ahead.filter(({ near }) => near < rowEnd - SLACK);
  const inLine = row.filter(({ low, high }) => Math.min(high, from.high) - Math.max(low, from.low) > SLACK);
  const contenders = inLine.length ? least(inLine, ({ near }) => near) : row;
  return least(contenders, ({ low, high }) => Math.max(low - middle, middle - high, 0))[0]?.item;
}

/** Splits items, in reading order, into the rows that they are laid out in. */
export function rowsByLayout<Item>(items: Item[], boxOf: (item: Item) => Box): Item[][] {
  const rows: Item[][] = [];
  let rowEnd = -Infinity;
  for (const item of items) {
    const { top, bottom } = boxOf(item);
    if ((top + bottom) / 2 > rowEnd) {
      rows.push([]);
      rowEnd = bottom;
    }
    rows.at(-1)!.push(item);
  }
  return rows;
}
