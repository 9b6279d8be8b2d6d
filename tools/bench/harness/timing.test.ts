import { expect, test } from 'vitest';
import { interleave } from './timing.ts';

test('each round starts with the next subject, and an outlier does not move the result', async () => {
  const samples = { a: [1, 900, 3], b: [20, 10, 30], c: [5, 5, 5] };
  let order = '';
  const medians = await interleave(['a', 'b', 'c'], 3, async (name) => {
    order += name;
    return { time: samples[name].shift() };
  });
  expect(order).toBe('abcbcacab');
  expect(medians).toEqual([{ time: 3 }, { time: 20 }, { time: 5 }]);
});
