import { workspaceTests } from './src/vitest/workspace.ts';

export default workspaceTests(import.meta.dirname);
