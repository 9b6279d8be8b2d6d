import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each([
  [['--minutes', 'soon'], '--minutes must be a number'],
  [['--seed', '1.5'], '--seed must be a whole number'],
  [['no-such-test'], 'No property test has no-such-test in its path'],
])('the arguments %j are refused', (args, message) => {
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const result = spawnSync(process.execPath, ['--import', 'tsx', 'run.ts', ...args], options);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
