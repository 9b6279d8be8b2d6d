// npm accepts provenance only from a package whose `repository` is the one that built it. The manifests name none, so
// that any fork can publish. On GitHub Actions this adds it, just before publishing.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages } from './workspace.ts';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;

if (server && name) {
  for (const { id, folder, manifest } of packages) {
    const repository = { type: 'git', url: `git+${server}/${name}.git`, directory: `packages/${id}` };
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
  }
}
