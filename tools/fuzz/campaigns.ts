import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loadConfigFromFile, mergeConfig, normalizePath, type Plugin } from 'vite';
import type { UserWorkspaceConfig } from 'vitest/config';

/** The property tests of one package. */
export interface Campaigns {
  folder: string;
  /** Absolute paths. */
  files: string[];
}

const root = join(import.meta.dirname, '../..');
const RESEED = normalizePath(join(import.meta.dirname, 'reseed.ts'));
/** The projects that run each test file once. Others, such as `react-18`, repeat some of the files. */
const PROJECTS = ['node', 'jsdom', 'browser'];

/** A path as the command line takes it. */
export const fromRoot = (path: string): string => normalizePath(relative(root, path));

/** The test files that call `fc.assert`, by package. With `filters`, only those that have one of them in their path. */
export function findCampaigns(filters: string[]): Campaigns[] {
  const isAsked = (file: string) => !filters.length || filters.some((filter) => fromRoot(file).includes(filter));
  const isProperty = (file: string) => /\.test\.tsx?$/.test(file) && readFileSync(file, 'utf8').includes('fc.assert(');
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'src')))
    .map((folder) => {
      const entries = readdirSync(join(folder, 'src'), { recursive: true, withFileTypes: true });
      const files = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
      return { folder, files: files.filter(isAsked).filter(isProperty) };
    })
    .filter(({ files }) => files.length > 0);
}

const replaceFastCheck: Plugin = {
  name: 'replace-fast-check',
  enforce: 'pre',
  resolveId: (source, importer) => (source === 'fast-check' && importer?.split('?')[0] !== RESEED ? RESEED : null),
};

/** The package's own Vitest projects, with `reseed.ts` in place of fast-check and with no time limit. */
export async function fuzzProjects(folder: string, seed: number): Promise<UserWorkspaceConfig[]> {
  const loaded = await loadConfigFromFile({ command: 'serve', mode: 'test' }, join(folder, 'vitest.config.ts'));
  const projects = loaded!.config.test!.projects as UserWorkspaceConfig[];
  const fuzzing: UserWorkspaceConfig = {
    plugins: [replaceFastCheck],
    test: {
      // A thread ends with its process, even in the middle of a loop.
      pool: 'threads',
      // `reseed.ts` adds its hook when it is loaded, so each file has to load it anew.
      isolate: true,
      testTimeout: 0,
      provide: { seed },
    },
  };
  return projects
    .filter(({ test }) => PROJECTS.includes(String(test?.name)))
    .map((project) => mergeConfig(project, fuzzing));
}
