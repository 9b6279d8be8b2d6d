import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import remarkGfm from 'remark-gfm';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../../../source-aliases.ts';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export default {
  title: 'Fieldwright',
  framework: '@storybook/react-vite',
  stories: ['../src/**/*.mdx', '../src/**/*.stories.tsx'],
  addons: [
    {
      name: '@storybook/addon-docs',
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [remarkGfm] } } },
    },
    '@storybook/addon-a11y',
  ],
  staticDirs: [
    './public',
    // The manager is built apart from the stories, so it gets its font as a plain file.
    { from: '../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2', to: 'inter.woff2' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false, measure: false, outline: false },
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      tsconfigPath: fromRoot('tsconfig.json'),
      include: [fromRoot('packages/*/src/**/*.tsx')],
      exclude: ['**/*.test.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // The attributes of HTML would bury our own props.
      propFilter: ({ declarations = [] }) => declarations.some(({ fileName }) => !fileName.includes('node_modules')),
    },
  },
  viteFinal: (config) => mergeConfig(config, { resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] } }),
} satisfies StorybookConfig & { title: string };
