import { packages, type Package } from './tools/release/workspace.ts';

/** The manifests point at the build, so each entry is named here by its source. */
const sourcesOf = ({ entries }: Package) =>
  entries.filter(({ types }) => types).map(({ file }) => file.replace(/^\.\/dist\/(.+)\.js$/, 'src/$1.ts'));

const published = Object.fromEntries(
  packages.filter(({ id }) => id !== 'tokens').map((pkg) => [`packages/${pkg.id}`, { entry: sourcesOf(pkg) }]),
);

export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Each vitest.config.ts imports it by path. As a dependency, it tells turbo what the tests rely on.
  ignoreDependencies: ['@fieldwright/harness'],
  workspaces: {
    ...published,
    '.': {
      // The root package ships the packages' code, and builds it with its own dependencies when installed from git.
      ignoreDependencies: [
        '@floating-ui/dom',
        'tabbable',
        'libphonenumber-js',
        'react-hook-form',
        'lightningcss',
        'style-dictionary',
      ],
    },
    'packages/react': {
      ...published['packages/react'],
      // Imported by styles.css.
      ignoreDependencies: ['@fieldwright/tokens'],
    },
    'packages/react-hook-form': {
      ...published['packages/react-hook-form'],
      // Reached through an alias.
      ignoreDependencies: ['react-hook-form-oldest'],
    },
    'tools/bench': {
      entry: ['comboboxes/*', 'libraries/*', 'pages/*'],
      // Named in the entries that the size and throughput sections bundle.
      ignoreDependencies: [
        '@fieldwright/formatters',
        '@fieldwright/input',
        '@internationalized/number',
        'valibot',
        'zod',
      ],
    },
    'tools/release': {
      entry: ['tests/*.test.ts'],
      ignore: ['fixtures/**'],
      // Run as commands by lint-packages.ts.
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
    'tools/fuzz': { entry: ['reseed.ts', 'fixture/**'] },
    'tools/harness': {
      // Named by path in the Vitest projects.
      entry: ['src/vitest/{setup,check-browser}.ts', 'src/engines/tester.ts'],
      // Reached through an alias.
      ignoreDependencies: ['react-18', 'react-dom-18'],
    },
    // Reached by path.
    'tools/visual': { ignoreDependencies: ['@fontsource-variable/inter'] },
    'apps/storybook': {
      // The manual shows these as text.
      entry: ['src/start/next/*.tsx', 'src/focus/keyboard-toolbar/pay-bar.tsx'],
      ignoreDependencies: [
        // Reached by path.
        'axe-core',
        /^@fontsource/,
        // Imported by the code that Storybook generates.
        '@storybook/react',
      ],
    },
  },
};
