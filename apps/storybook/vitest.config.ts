import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { inChromium } from '../../tools/harness/src/vitest/projects.ts';
import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

const root = import.meta.dirname;

export default workspaceTests(root, {
  styles: true,
  react18: ['src/formats/own-format/*.browser.test.tsx'],
  engines: ['src/formats/own-format/*.browser.test.tsx'],
  projects: [
    {
      root,
      plugins: [storybookTest({ configDir: `${root}/.storybook` })],
      test: { name: 'stories', exclude: ['**/*.mdx'], ...inChromium(), fileParallelism: false },
    },
  ],
});
