import { expect, test } from 'vitest';
import { comparison, verdict } from './report.ts';

test.each([
  ['9.5', { most: 14 }, 'at most 14: met'],
  ['14.1', { most: 14 }, 'at most 14: NOT met'],
  [0, { most: 0 }, 'at most 0: met'],
  ['2.99', { least: 3 }, 'at least 3: NOT met'],
])('%s against %j is "%s"', (figure, target, text) => expect(verdict('Figure', figure, target)).toContain(text));

test('we are compared with the best peer, and the floor is no peer', () => {
  const subjects = ['floor', 'ours', 'slow', 'quick'].map((name) => ({ name }));
  const times = [1, 3, 8, 4].map((script) => ({ script, all: 10 }));
  expect(comparison(subjects, times, { unit: 'ms', most: 0.8 })).toContain('best peer: 0.75 (target at most 0.8: met)');
});
