import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { run } from './shell.ts';

/** Starts a verdaccio on a free loopback port. It takes other packages from the registry that npm is set up for. */
export async function startRegistry(folder: string) {
  const upstream = (await run(folder, ['npm', 'config', 'get', 'registry'])).trim();
  const server = await runServer({
    self_path: folder,
    storage: join(folder, 'storage'),
    uplinks: { upstream: { url: upstream } },
    packages: {
      // No proxy, so a version that is published elsewhere is neither skipped nor installed in place of this one.
      '@fieldwright/*': { access: '$all', publish: '$all' },
      '**': { access: '$all', proxy: 'upstream' },
    },
    web: { enable: false },
    log: { type: 'stdout', format: 'pretty', level: 'error' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** Runs a command against that registry, whichever one the person has set for npm or for our scope. */
export function runWithRegistry(url: string, cwd: string, command: string[], env = {}) {
  // A shell drops variables with such names, so these two settings need a file.
  writeFileSync(
    join(cwd, '.npmrc'),
    `@fieldwright:registry=${url}\n${url.replace('http:', '')}:_authToken=anonymous\n`,
  );
  return run(cwd, command, { ...env, npm_config_registry: url });
}
