// Compares each package's api.md, and the root package's exports, with the build. `--update` rewrites them.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { rootExports } from '../root-package/layout.ts';
import { packages, readManifest, root, type Entry, type Package } from '../workspace.ts';
import { declarationsOf, sheetReportOf } from './entry-report.ts';

function reportOf(pkg: Package): string {
  const shown = new Set<string>();
  /** A type that several entries only refer to is written out once. */
  const isNews = (declaration: string) => !shown.has(declaration) && shown.add(declaration.replace(/^export /, ''));
  const codeOf = (entry: Entry) =>
    entry.types
      ? `ts\n${declarationsOf(pkg, entry.types).filter(isNews).join('\n\n')}`
      : `text\n${sheetReportOf(pkg, entry)}`;
  const sections = pkg.entries
    .filter(({ isPublic }) => isPublic)
    .map((entry) => `## ${entry.specifier}\n\n\`\`\`${codeOf(entry)}\n\`\`\``);
  const note = 'Written by `npm run api:update`. A declaration without `export` is one that an export refers to.';
  return [`# The public API of ${pkg.manifest.name}`, note, ...sections].join('\n\n');
}

async function record(filepath: string, text: string): Promise<void> {
  const built = await format(text, { ...(await resolveConfig(filepath)), filepath });
  const recorded = existsSync(filepath) ? readFileSync(filepath, 'utf8') : '';
  if (built === recorded) return;
  if (process.argv.includes('--update')) {
    writeFileSync(filepath, built);
    console.log(`Updated ${relative(root, filepath)}`);
  } else {
    console.error(
      `${relative(root, filepath)} differs from the build. If the change is meant, run npm run api:update.`,
    );
    process.exitCode = 1;
  }
}

for (const pkg of packages) await record(join(pkg.folder, 'api.md'), reportOf(pkg));
await record(join(root, 'package.json'), JSON.stringify({ ...readManifest(root), exports: rootExports() }));
