import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearest, rowsByLayout } from './geometry.ts';

const box = (left, top, width, height) => ({ left, top, right: left + width, bottom: top + height });
const move = (from, direction, boxes) => nearest(from, direction, Object.keys(boxes), (name) => boxes[name]);

test('the nearest row wins over an item in line further on', () => {
  expect(move(box(0, 0, 100, 50), 'down', { far: box(0, 120, 100, 50), aside: box(700, 60, 100, 50) })).toBe('aside');
});

test('a tall item beside the rows does not merge them', () => {
  const boxes = { tall: box(900, 60, 50, 500), next: box(200, 60, 100, 50), later: box(0, 120, 100, 50) };
  expect(move(box(0, 0, 100, 50), 'down', boxes)).toBe('next');
});

test('from a wide item, the one under its middle is nearest', () => {
  const boxes = { a: box(0, 60, 100, 50), b: box(100, 60, 100, 50), c: box(200, 60, 100, 50) };
  expect(move(box(0, 0, 300, 50), 'down', boxes)).toBe('b');
});

test('an enlarged tile still reaches the neighbour that it overlaps', () => {
  expect(move(box(-8, -8, 116, 116), 'right', { next: box(100, 0, 100, 100), far: box(200, 0, 100, 100) })).toBe(
    'next',
  );
});

test('nothing behind or level is ahead', () => {
  expect(
    move(box(0, 50, 100, 50), 'down', { above: box(0, 0, 100, 50), level: box(100, 50, 100, 80) }),
  ).toBeUndefined();
});

test('up and down never skip a row, whatever the sizes', () => {
  const size = fc.double({ min: 8, max: 300, noNaN: true });
  const row = fc.record({ height: size, indent: size, widths: fc.array(size, { minLength: 1, maxLength: 5 }) });
  const gap = fc.double({ min: -0.9, max: 20, noNaN: true });
  const property = fc.property(fc.array(row, { minLength: 2, maxLength: 5 }), gap, (rows, space) => {
    let top = 0;
    const items = rows.flatMap(({ height, indent, widths }, index) => {
      let left = indent;
      const cells = widths.map((width) => ({ index, ...box((left += width) - width, top, width, height) }));
      top += height + space;
      return cells;
    });
    expect(rowsByLayout(items, (item) => item)).toHaveLength(rows.length);
    for (const from of items) {
      const reached = (direction) => nearest(from, direction, items, (item) => item)?.index;
      expect(reached('down')).toBe(rows[from.index + 1] && from.index + 1);
      expect(reached('up')).toBe(rows[from.index - 1] && from.index - 1);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
