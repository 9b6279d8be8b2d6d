import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createApp, install, tarballs } from './harness/apps.ts';
import { expectToTakeAnAmount, openPage } from './harness/browser.ts';
import { environment, run } from './harness/shell.ts';

let app;

beforeAll(async () => {
  app = createApp('next');
  await install(app, ...tarballs());
  await run(app, ['npm', 'run', 'build']);
});

/** Runs Next.js on a free port for the length of the test. It is started directly, since npm would not pass on the kill. */
function serve(command: string): Promise<string> {
  const args = ['node_modules/next/dist/bin/next', command, '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn('node', args, { cwd: app, env: environment, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (chunk) => {
      output += chunk;
      const [, url] = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(output) ?? [];
      if (url) resolve(url);
    });
    exited.then(() => reject(new Error(`next ${command} stopped:\n${output}`)), reject);
  });
}

// React reports an attribute that differs from the server's only in development.
test.each(['start', 'dev'])('an App Router page hydrates with no warning under next %s', async (command) => {
  const url = await serve(command);
  const html = await (await fetch(url)).text();
  expect(html).toContain('value="9.876,50\u00a0€"');
  expect(html).toContain('Valid on the server');

  const { page, complaints } = await openPage(url);
  await page.locator('[data-hydrated=true]').waitFor();
  await expectToTakeAnAmount(page);
  expect(complaints).toEqual([]);
});
