import { packages } from './apps/release/workspace.js';

/** The manifests point at the build, so each entry is named here by its source. */
const sourcesOf = ({ entries }) =>
  entries.filter(({ types }) => types).map(({ file }) => file.replace(/^\.\/dist\/(.+)\.js$/, 'src/$1.ts'));

const published = Object.fromEntries(
  packages.filter(({ id }) => id !== 'tokens').map((pkg) => [`packages/${pkg.id}`, { entry: sourcesOf(pkg) }]),
);

export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    ...published,
    '.': {
      entry: ['apps/fuzz/{reseed.js,vitest.config.ts}'],
      // The root package ships the packages' code, and builds it with its own dependencies when installed from git.
      ignoreDependencies: ['tabbable', 'libphonenumber-js', 'react-hook-form', 'lightningcss', 'style-dictionary'],
    },
    'packages/react': {
      ...published['packages/react'],
      // Imported by styles.css.
      ignoreDependencies: ['@fieldwright/tokens'],
    },
    'apps/release': {
      entry: ['vitest.config.ts', 'tests/*.test.ts', 'tests/harness/release.ts'],
      ignore: ['fixtures/**'],
      // Run as commands by lint-packages.js.
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
    'apps/storybook': {
      entry: ['tests/harness/setup.ts', 'tests/engines/{vitest.config,tester}.ts', 'tests/**/*.test.{ts,tsx}'],
      // Reached by path: the browser's archives, and React 18 through an alias.
      ignoreDependencies: ['@sparticuz/chromium', 'react-18', 'react-dom-18'],
    },
  },
};
