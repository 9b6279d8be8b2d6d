import { defineConfig } from 'vitest/config';
import { inBrowser } from '../harness/project.ts';
import { startFirefox } from './firefox.ts';
import { commands, provider } from './provider.ts';
import { startWebKit } from './webkit.ts';

const include = ['tests/{focus,input,react}/**/*.test.{ts,tsx}'];

function inEngine(name: string, start: Parameters<typeof provider>[0]) {
  const browser = {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1024, height: 768 },
    api: { host: '127.0.0.1' },
    connectTimeout: 180_000,
    provider: provider(start),
    commands,
    instances: [{ browser: name }],
  };
  const project = inBrowser(name, browser, include);
  return { ...project, test: { ...project.test, setupFiles: ['tests/harness/setup.ts', 'tests/engines/tester.ts'] } };
}

export default defineConfig({
  test: { projects: [inEngine('firefox', startFirefox), inEngine('webkit', startWebKit)] },
});
