// npm builds a git dependency by running `prepare` in a clone, where it has installed the root's dependencies alone.
// pnpm runs `prepare` after each install in the checkout, which needs no root package, and packs with `prepack`.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { env } from 'node:process';
import { packages, root } from '../workspace.ts';

if (!basename(env.npm_execpath ?? '').startsWith('pnpm')) {
  for (const { folder, manifest } of packages) {
    const link = join(root, 'node_modules', manifest.name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(folder, link, 'junction');
  }
  execSync('npm run prepack', { cwd: root, stdio: 'inherit' });
}
