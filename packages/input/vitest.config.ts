import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

export default workspaceTests(import.meta.dirname, {
  engines: ['src/attach.browser.test.ts', 'src/dom/focus-swap.browser.test.ts'],
});
