import { themes } from '@fieldwright/tokens';
import { expect, test } from 'vitest';
import { contrast } from './contrast.ts';
import { exempt, pairs } from './pairs.ts';

test('contrast is the ratio that WCAG defines', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
  expect(contrast('#ff0000', '#ffffff')).toBeCloseTo(4);
});

test.each(Object.entries(themes))('every pair meets AA in the %s theme', (_, colors) => {
  const measured = pairs.map((pair) => ({ ...pair, ratio: contrast(colors[pair.ink], colors[pair.ground]) }));
  expect(measured.filter(({ ratio, least }) => ratio < least)).toEqual([]);
});

test.each(['high-contrast', 'high-contrast-dark'])('every pair has 7 to 1 in the %s theme', (name) => {
  expect(pairs.filter(({ ink, ground }) => contrast(themes[name][ink], themes[name][ground]) < 7)).toEqual([]);
});

test('every colour is in a pair, or is exempt', () => {
  const placed = new Set([...pairs.flatMap(({ ink, ground }) => [ink, ground]), ...exempt]);
  expect(placed).toEqual(new Set(Object.keys(themes.light)));
});
