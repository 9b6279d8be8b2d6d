// Makes the root package, `fieldwright`, from the packages' own builds, so that it holds the code that they publish.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { packages, root } from '../workspace.ts';
import { inRootPackage } from './layout.ts';

const dist = join(root, 'dist');
const files = new Map(
  packages.flatMap(({ id, entries }) =>
    entries.map(({ specifier, file }) => [specifier, join(root, inRootPackage(id, file))] as const),
  ),
);

/** Imports between packages become relative, which leaves one copy of each context and registry. */
function withRelativeImports(code: string, folder: string): string {
  return code.replace(/(?<=\b(?:from|import) ?\(?")@fieldwright\/[^"]+/g, (specifier) => {
    if (!files.has(specifier)) throw new Error(`A file in ${folder} imports ${specifier}, which no package exports.`);
    return relative(folder, files.get(specifier)!).replaceAll(sep, '/');
  });
}

rmSync(dist, { recursive: true, force: true });
for (const { id, folder } of packages) cpSync(join(folder, 'dist'), join(dist, id), { recursive: true });
for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.(js|d\.ts)$/.test(name),
)) {
  const file = join(dist, name);
  writeFileSync(file, withRelativeImports(readFileSync(file, 'utf8'), dirname(file)));
}
