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
    'apps/bench': {
      entry: ['libraries/*', 'pages/*'],
      // Named in the entries that the size and throughput sections bundle.
      ignoreDependencies: [
        '@fieldwright/formatters',
        '@fieldwright/input',
        '@internationalized/number',
        'valibot',
        'zod',
      ],
    },
    'apps/release': {
      entry: ['tests/*.test.ts'],
      ignore: ['fixtures/**'],
      // Run as commands by lint-packages.js.
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
    'apps/storybook': {
      entry: ['tests/engines/{vitest.config,tester}.ts', 'tests/**/*.test.{ts,tsx}', 'src/start/next/*.tsx'],
      ignoreDependencies: [
        // Reached by path or through an alias.
        '@sparticuz/chromium',
        'axe-core',
        /^@fontsource/,
        'react-18',
        'react-dom-18',
        // Imported by the code that Storybook generates.
        '@storybook/addon-vitest',
        '@storybook/react',
      ],
    },
  },
};
