import { join } from 'node:path';
import type { UserWorkspaceConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { browserProject, HEADLESS, type BrowserProjectOptions } from '../vitest/projects.ts';
import { startFirefox } from './firefox.ts';
import { commands, provider } from './provider.ts';
import { startWebKit } from './webkit.ts';

/** Some test files of a workspace, in Firefox and then in WebKit. */
export function engineProjects(
  root: string,
  options: Pick<BrowserProjectOptions, 'include' | 'styles'>,
): UserWorkspaceConfig[] {
  return Object.entries({ firefox: startFirefox, webkit: startWebKit }).map(([name, start]) => {
    const browser = {
      ...HEADLESS,
      api: { host: '127.0.0.1' },
      connectTimeout: 180_000,
      provider: provider(start),
      commands,
      instances: [{ browser: name }],
    };
    const setupFiles = [join(import.meta.dirname, 'tester.ts')];
    // Vitest's types know only the browsers and the command context of the providers that it ships.
    return browserProject(root, { ...options, name, browser: browser as unknown as BrowserConfigOptions, setupFiles });
  });
}
