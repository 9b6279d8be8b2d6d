import { packages, type Manifest } from '../workspace.ts';

/** Where a package's built file lies in the root package: `./dist/phone.js` of `react` is `./dist/react/phone.js`. */
export const inRootPackage = (id: string, file: string): string => file.replace('./dist', `./dist/${id}`);

/** The root package's `exports`: each public entry `@fieldwright/x/y` as `fieldwright/x/y`. */
export function rootExports(): Manifest['exports'] {
  const entries = packages.flatMap(({ id, entries }) =>
    entries
      .filter(({ isPublic }) => isPublic)
      .map(({ specifier, file, types }) => [
        specifier.replace('@fieldwright', '.'),
        types ? { types: inRootPackage(id, types), default: inRootPackage(id, file) } : inRootPackage(id, file),
      ]),
  );
  return { ...Object.fromEntries(entries), './package.json': './package.json' };
}
