import type { Direction } from './directions.ts';

/** The items to try after `from` along a line, nearest first. */
export function along<Item>(line: Item[], from: Item, forward: boolean, wrap: boolean): Item[] {
  const ordered = forward ? line : [...line].reverse();
  const index = ordered.indexOf(from);
  return [...ordered.slice(index + 1), ...(wrap ? ordered.slice(0, index) : [])];
}

export function rowsOfLength<Item>(items: Item[], columns: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / columns) }, (_, row) =>
    items.slice(row * columns, (row + 1) * columns),
  );
}

/** The items to try after `from` in a grid. A row too short for the column gives its last item. */
export function across<Item>(rows: Item[][], from: Item, direction: Direction, wrap: boolean): Item[] {
  const row = rows.find((cells) => cells.includes(from)) ?? [];
  if (direction === 'left' || direction === 'right')
    return along(wrap ? rows.flat() : row, from, direction === 'right', wrap);
  const column = rows.map((cells) => cells[row.indexOf(from)] ?? cells.at(-1)!);
  return along(column, from, direction === 'down', wrap);
}
