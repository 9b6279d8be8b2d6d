// Compares each package's api.md, and the root package's exports, with the build. `--update` rewrites them.
import { error, log } from 'node:console';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import process from 'node:process';
import { format, resolveConfig } from 'prettier';
import { rootExports } from '../root-package/layout.js';
import { packages, readManifest, root } from '../workspace.js';
import { declarationsOf, stylingHooksOf } from './entry-report.js';

function reportOf(pkg) {
  const shown = new Set();
  /** A type that several entries only refer to is written out once. */
  const isNews = (declaration) => !shown.has(declaration) && shown.add(declaration.replace(/^export /, ''));
  const codeOf = (entry) =>
    entry.types
      ? `ts\n${declarationsOf(pkg, entry).filter(isNews).join('\n\n')}`
      : `text\n${stylingHooksOf(pkg, entry)}`;
  const sections = pkg.entries
    .filter(({ isPublic }) => isPublic)
    .map((entry) => `## ${entry.specifier}\n\n\`\`\`${codeOf(entry)}\n\`\`\``);
  const note = 'Written by `npm run api:update`. A declaration without `export` is one that an export refers to.';
  return [`# The public API of ${pkg.manifest.name}`, note, ...sections].join('\n\n');
}

async function record(filepath, text) {
  const built = await format(text, { ...(await resolveConfig(filepath)), filepath });
  const recorded = existsSync(filepath) ? readFileSync(filepath, 'utf8') : '';
  if (built === recorded) return;
  if (process.argv.includes('--update')) {
    writeFileSync(filepath, built);
    log(`Updated ${relative(root, filepath)}`);
  } else {
    error(`${relative(root, filepath)} differs from the build. If the change is meant, run npm run api:update.`);
    process.exitCode = 1;
  }
}

for (const pkg of packages) await record(join(pkg.folder, 'api.md'), reportOf(pkg));
await record(join(root, 'package.json'), JSON.stringify({ ...readManifest(root), exports: rootExports() }));
