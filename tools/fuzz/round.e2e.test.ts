import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';

const folder = join(import.meta.dirname, 'fixture');
const NAMES = ['in-chromium.browser.test.ts', 'in-node.test.ts'];

/** Vitest cannot be started inside Vitest, so this takes a process of its own. */
function node(...args) {
  return spawnSync(process.execPath, ['--import', 'tsx', ...args], { cwd: import.meta.dirname, encoding: 'utf8' });
}

function play(seed) {
  const campaigns = JSON.stringify({ folder, files: NAMES.map((name) => join(folder, 'src', name)) });
  const { stdout, stderr } = node(
    '--eval',
    `import('./round.ts').then(async ({ playRound }) => {
    console.log('Round:', JSON.stringify(await playRound(${campaigns}, ${seed})));
  })`,
  );
  expect(stdout, stderr).toContain('Round:');
  return JSON.parse(/Round: (.*)/.exec(stdout)[1]);
}

test('a round gives each property three times its runs, in Node and in Chromium', () => {
  expect(play(12)).toEqual({ inputs: 2 * 3 * 5, failed: [] });
});

test("a round's seed replaces the property's own", () => {
  expect(
    play(13)
      .failed.map((file) => basename(file))
      .sort(),
  ).toEqual(NAMES);
});
