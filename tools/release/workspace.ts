import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The parts of a package.json that the tools read. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string | { types: string; default: string }>;
  dependencies?: Record<string, string>;
}

/** Something that can be imported from a package. */
export interface Entry {
  /** As an app imports it: `@fieldwright/react/phone`. */
  specifier: string;
  /** From the package's folder: `./dist/phone.js`. */
  file: string;
  /** The declarations. A stylesheet has none. */
  types?: string;
  isPublic: boolean;
}

export interface Package {
  /** The name of its folder. */
  id: string;
  folder: string;
  manifest: Manifest;
  entries: Entry[];
}

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every published package. */
export const packages: Package[] = readdirSync(join(root, 'packages'))
  .map((id) => ({ id, folder: join(root, 'packages', id) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map(({ id, folder }) => {
    const manifest = readManifest(folder);
    return { id, folder, manifest, entries: entriesOf(manifest) };
  });

/** The files of an entry in a built package. `./dist/css/*.css` stands for every sheet in that folder. */
export function filesOf(folder: string, { file }: Entry): string[] {
  if (!file.includes('*')) return [join(folder, file)];
  const parent = join(folder, dirname(file));
  return readdirSync(parent)
    .sort()
    .map((name) => join(parent, name));
}

function entriesOf({ name, exports }: Manifest): Entry[] {
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => ({
      specifier: name + subpath.slice(1),
      ...(typeof target === 'string' ? { file: target } : { file: target.default, types: target.types }),
      isPublic: subpath !== './internal',
    }));
}
