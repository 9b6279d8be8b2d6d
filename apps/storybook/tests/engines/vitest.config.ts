import { defineConfig } from 'vitest/config';
import { inBrowser } from '../harness/project.ts';
import { startFirefox } from './firefox.ts';
import { commands, provider } from './provider.ts';
import { startWebKit } from './webkit.ts';

/** The tests whose outcome can depend on the engine. */
const include = [
  'tests/input/{attach,focus-swap}.test.ts',
  'tests/focus/{order,roving,scopes,shortcuts,spatial,state}.test.ts',
  'tests/react/{number-editing,date-and-time,payment-fields,pattern-field,phone-field,otp-field,color-field}.test.tsx',
  'tests/react/{native-form,ownership,stepping}.test.tsx',
  'tests/react/controls/{native-form,options,password,search,slider,text-area}.test.tsx',
  'tests/react/focus/{editable-list,keyboard-toolbar,regions}.test.tsx',
  'tests/forms/{submit,values}.test.tsx',
];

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
  return {
    ...project,
    // A cache from another list of files would lack a dependency, and Vite would reload the page in mid-test.
    optimizeDeps: { ...project.optimizeDeps, force: true },
    test: { ...project.test, setupFiles: ['tests/harness/setup.ts', 'tests/engines/tester.ts'] },
  };
}

export default defineConfig({
  test: { projects: [inEngine('firefox', startFirefox), inEngine('webkit', startWebKit)] },
});
