import { once } from 'node:events';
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
  return { url: `http://127.0.0.1:${server.address().port}/`, stop: () => server.close().closeAllConnections() };
}

/** Points npm and pnpm at that registry, over any registry that the person has set for our scope. */
export const registrySettings = (url: string) => ({
  npm_config_registry: url,
  'npm_config_@fieldwright:registry': url,
  [`npm_config_${url.replace('http:', '')}:_authToken`]: 'anonymous',
});
