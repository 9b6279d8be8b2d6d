import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

export default workspaceTests(import.meta.dirname, {
  react18: ['src/hooks/*.browser.test.tsx'],
  engines: ['src/{arrows,group,scope,shortcuts}/*.browser.test.ts', 'src/hooks/regions.browser.test.tsx'],
});
