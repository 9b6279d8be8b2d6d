import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

export default workspaceTests(import.meta.dirname);
