// Finds the `fw-` classes that each component can render, by following the imports of its source.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const source = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// A bound field renders the plain field of the same name, so the first entry that exports a name is the one to read.
const PUBLIC_ENTRIES = ['react/src/index.ts', 'react/src/phone.ts', 'react-hook-form/src/index.ts'].map(source);
const ENTRY_OF = {
  '@fieldwright/react': source('react/src/index.ts'),
  '@fieldwright/react/internal': source('react/src/internal.ts'),
  '@fieldwright/react/phone': source('react/src/phone.ts'),
};

const NAMED_IMPORT = /^(?:import|export) \{([^}]+)\} from '(.+)'/gm;
const RELATIVE_IMPORT = /(?:^(?:import|export) (?!type )[^;]*?from |import\()'(\..+?)'/gm;
// Neither `.fw-box` in a selector nor `--fw-space` renders a class.
const CLASS_NAME = /(?<![\w.-])fw-[\w-]+/g;

const read = (file) => readFileSync(file, 'utf8');

/** Each value that a file imports or re-exports by name, with the module that it comes from. */
const namedImports = (file) =>
  [...read(file).matchAll(NAMED_IMPORT)].flatMap(([, names, from]) =>
    names
      .split(',')
      .map((name) => name.trim().split(' as ')[0])
      .filter((name) => name && !name.startsWith('type '))
      .map((name) => ({ name, from })),
  );

/** The file that defines each export of an entry. */
const exportsOf = (entry) =>
  new Map(
    namedImports(entry)
      .filter(({ from }) => from.startsWith('.'))
      .map(({ name, from }) => [name, join(dirname(entry), from)]),
  );

/** The files of these two packages that a file imports. An entry is skipped, as it would lead to every component. */
function importsOf(file) {
  const relative = [...read(file).matchAll(RELATIVE_IMPORT)].map(([, path]) => join(dirname(file), path));
  const throughEntry = namedImports(file).flatMap(({ name, from }) =>
    from in ENTRY_OF ? (exportsOf(ENTRY_OF[from]).get(name) ?? []) : [],
  );
  return [...relative, ...throughEntry];
}

function classesReachedFrom(file) {
  const files = new Set([file]);
  for (const reached of files) for (const imported of importsOf(reached)) files.add(imported);
  return new Set([...files].flatMap((reached) => read(reached).match(CLASS_NAME) ?? []));
}

/** The set of classes of each exported component, by its name. One that renders no class is left out. */
export function componentClasses() {
  const components = new Map();
  for (const [name, file] of PUBLIC_ENTRIES.flatMap((entry) => [...exportsOf(entry)])) {
    if (/^[A-Z]/.test(name) && !components.has(name)) components.set(name, classesReachedFrom(file));
  }
  return new Map([...components].filter(([, classes]) => classes.size > 0));
}
