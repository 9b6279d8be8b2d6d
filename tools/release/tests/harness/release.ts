import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root } from '../../workspace.ts';
import { run } from './shell.ts';

declare module 'vitest' {
  /** Folders: one for the tests' apps, the copy of the project, and its packed packages. */
  interface ProvidedContext {
    scratch: string;
    repository: string;
    tarballs: string;
    /** All that `npm run tarballs` printed. */
    installLines: string;
  }
}

/** Takes a copy of the project as far as a maintainer does before publishing: installed, versioned, built and packed. */
export default async function prepareRelease({ provide }: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-release-')));
  // Unlike a teardown, this also runs after a failed setup and on Ctrl+C.
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

  const repository = join(scratch, 'repository');
  const tarballs = join(repository, 'tarballs');
  await snapshot(repository);
  await run(repository, ['npm', 'run', 'setup']);
  await run(repository, ['npm', 'run', 'release:version']);
  const printed = await run(repository, ['npm', 'run', 'tarballs']);

  provide('scratch', scratch);
  provide('repository', repository);
  provide('tarballs', tarballs);
  provide('installLines', printed);
}

/** Commits the working tree to a repository of its own, so that edits are tested and the release's tags go there. */
async function snapshot(repository: string) {
  const listed = await run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file));
  }
  const git = (...args: string[]) => run(repository, ['git', ...args]);
  await git('init', '--initial-branch', 'main');
  await git('config', 'user.name', 'Release test');
  await git('config', 'user.email', 'release@example.com');
  await git('config', 'tag.gpgSign', 'false');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot');
}
