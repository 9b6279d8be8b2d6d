// Changesets leaves the root of a workspace alone, so the root package takes the packages' shared version here.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, readManifest, root } from '../workspace.ts';

const manifest = { ...readManifest(root), version: packages[0]!.manifest.version };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
