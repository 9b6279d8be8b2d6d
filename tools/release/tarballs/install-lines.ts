import { join } from 'node:path';
import { packages, type Package } from '../workspace.ts';

/** The name has no version, so that the install lines in the READMEs hold for every release. */
export const tarballOf = ({ id }: Package, folder: string): string => join(folder, `fieldwright-${id}.tgz`);

/** A package and all of ours that it depends on, directly or not. */
function withDependencies(pkg: Package): Package[] {
  const needed = new Set([pkg]);
  for (const { manifest } of needed) {
    for (const other of packages) if (manifest.dependencies?.[other.manifest.name]) needed.add(other);
  }
  return [...needed];
}

const NEEDS_QUOTES = /[^\w/\\:.@-]/;
const quoted = (path: string) => (NEEDS_QUOTES.test(path) ? `"${path}"` : path);

/** The line also names the package's dependencies, or npm would look for them on a registry. */
export const installLine = (pkg: Package, folder: string): string =>
  ['npm install', ...withDependencies(pkg).map((needed) => quoted(tarballOf(needed, folder)))].join(' ');

/** pnpm looks for a package's dependencies on a registry even if the app has their tarballs. Overrides redirect it. */
export const pnpmOverrides = (folder: string): string =>
  [
    'overrides:',
    ...packages.map((pkg) => `  "${pkg.manifest.name}": ${JSON.stringify(`file:${tarballOf(pkg, folder)}`)}`),
  ].join('\n');
