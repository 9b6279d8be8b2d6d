import { BROWSER_TESTS, browserProject, inChromium } from '../../tools/harness/src/vitest/projects.ts';
import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

const root = import.meta.dirname;

export default workspaceTests(root, {
  styles: true,
  engines: ['src/submit/submit.browser.test.tsx', 'src/binding/values.browser.test.tsx'],
  projects: [
    browserProject(root, {
      name: 'oldest',
      ...inChromium(),
      include: [BROWSER_TESTS, '!src/binding/leaks.browser.test.tsx', '!src/conformance/model/**'],
      styles: true,
      alias: [{ find: /^react-hook-form$/, replacement: `${root}/node_modules/react-hook-form-oldest` }],
    }),
  ],
});
