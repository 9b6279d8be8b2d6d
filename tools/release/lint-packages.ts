// Runs publint and arethetypeswrong on the tarball of each package, and of the root package.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packages, readManifest, root } from './workspace.ts';

const run = (command: string, ...args: string[]) => execFileSync(command, args, { stdio: 'inherit' });
const tarballs = mkdtempSync(join(tmpdir(), 'fieldwright-lint-'));

try {
  for (const folder of [...packages.map(({ folder }) => folder), root]) {
    const tarball = join(tarballs, 'package.tgz');
    execFileSync('pnpm', ['pack', '--out', tarball], { cwd: folder, encoding: 'utf8' });
    const stylesheets = Object.keys(readManifest(folder).exports).filter((subpath) => subpath.endsWith('.css'));
    const skipped = stylesheets.length > 0 ? ['--exclude-entrypoints', ...stylesheets] : [];
    run('publint', tarball, '--strict');
    run('attw', tarball, '--profile', 'esm-only', '--format', 'ascii', '--no-definitely-typed', ...skipped);
  }
} finally {
  rmSync(tarballs, { recursive: true });
}
