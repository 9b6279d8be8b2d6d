// Packs each built package into a folder, `tarballs` unless one is given, and prints how to install it from there.
import { execSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { packages, root } from '../workspace.ts';
import { installLine, pnpmOverrides, tarballOf } from './install-lines.ts';

const [given] = process.argv.slice(2);
// npm runs a script in the project's root. INIT_CWD is where the person typed the command.
const destination = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(root, 'tarballs');

for (const pkg of packages) {
  // Through a shell, because pnpm is a .cmd file on Windows.
  execSync(`pnpm pack --out "${tarballOf(pkg, destination)}"`, { cwd: pkg.folder, encoding: 'utf8' });
}

console.log(
  `\nPacked ${packages.length} packages into ${destination}. In your app, run the line of each one you need.`,
);
for (const pkg of packages) console.log(`\n# ${pkg.manifest.name}\n${installLine(pkg, destination)}`);
console.log(`\n# With pnpm, put this in the app's pnpm-workspace.yaml. Then use "pnpm add" in place of "npm install".`);
console.log(pnpmOverrides(destination));
