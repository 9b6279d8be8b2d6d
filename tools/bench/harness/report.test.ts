import { expect, test } from 'vitest';
import { comparison } from './report.ts';

test('we are compared with the best peer round by round, and the floor is no peer', () => {
  const scripts = [
    [1, 3, 8, 4],
    [1, 9, 80, 12],
    [1, 10, 9, 5],
  ];
  const rounds = scripts.map((round) => round.map((script, at) => ({ script, all: [1, 10, 5, 20][at] })));
  const report = comparison(['floor', 'ours', 'slow', 'quick'], rounds, { unit: 'ms' });
  expect(report).toContain('Script time to the best peer: 0.75 (quick)');
  expect(report).toContain('Main thread to the best peer: 2.00 (slow)');
});
