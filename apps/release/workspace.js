import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every published package: its folder's name (`id`), its folder, its manifest and its entries. */
export const packages = readdirSync(join(root, 'packages'))
  .map((id) => ({ id, folder: join(root, 'packages', id) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map(({ id, folder }) => {
    const manifest = readManifest(folder);
    return { id, folder, manifest, entries: entriesOf(manifest) };
  });

/** What can be imported from a package. A stylesheet is an entry without `types`. */
function entriesOf({ name, exports }) {
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => ({
      specifier: name + subpath.slice(1),
      file: target.default ?? target,
      types: target.types,
      isPublic: subpath !== './internal',
    }));
}
