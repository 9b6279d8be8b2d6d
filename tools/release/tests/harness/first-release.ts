import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { root } from '../../workspace.ts';

/** The commit of version 0.1.0. */
const COMMIT = '2a068fcd046a491ed97d1cd5fa372f69af5b6b0b';

export const NO_HISTORY =
  `This copy lacks commit ${COMMIT.slice(0, 7)}, which is version 0.1.0. ` +
  'In a shallow clone run "git fetch --unshallow". In a workflow set "fetch-depth: 0".';

export const hasFirstRelease = () => spawnSync('git', ['cat-file', '-e', COMMIT], { cwd: root }).status === 0;

/** Writes the manual, the READMEs and the API reports of 0.1.0 into a folder, under their paths in the project. */
export function exportFirstRelease(folder: string): void {
  if (!hasFirstRelease()) throw new Error(NO_HISTORY);
  const paths = ['apps/storybook/src', 'README.md', 'packages/*/README.md', 'packages/*/api.md'];
  const archive = execFileSync('git', ['archive', COMMIT, '--', ...paths], { cwd: root, maxBuffer: Infinity });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
}
