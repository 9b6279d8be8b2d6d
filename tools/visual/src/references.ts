import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportCommit } from './history.ts';
import type { Places } from './places.ts';
import { digestOf, picturesIn } from './record.ts';

/** Draws every picture of the project in the folder `project`, into the folder `output`. */
export type Draw = (project: string, output: string) => void;

/** The folder of the pictures that `browser` draws from `commit`. They are drawn once. */
export function referencesOf(places: Places, commit: string, browser: string, draw: Draw): string {
  const folder = join(places.references, `${commit}-${digestOf(browser)}`);
  if (existsSync(folder)) return folder;

  console.log(`Drawing references from commit ${commit.slice(0, 7)}, which last approved the baselines.`);
  console.log(`This takes a few minutes, once. They are kept in ${folder}.`);
  // Outside the checkout, so that the old commit cannot resolve a module from today's node_modules.
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-references-')));
  try {
    const output = join(scratch, 'pictures');
    draw(exportCommit(places.root, commit, scratch), output);
    if (!picturesIn(output).length) throw new Error(`Commit ${commit} drew no pictures.`);
    // The folder gets its name last, so that a run that is stopped leaves no half of one.
    const partial = `${folder}.partial`;
    rmSync(partial, { recursive: true, force: true });
    cpSync(output, partial, { recursive: true });
    renameSync(partial, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  return folder;
}

/** Variables by which the old commit would find today's checkout. */
const LEADS_TO_CHECKOUT =
  /^(NODE_PATH|INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix|npm_(?!config_).*)$/;

/**
 * Lets a commit draw itself with its own lockfile, stories and tests. Every approving commit has to keep this contract:
 * with `VISUAL_DRAW_TO` set, `npm run test:visual` installs, builds, and writes its pictures there.
 */
export function drawWith(chromium: string): Draw {
  return (project, output) => {
    const inherited = Object.entries(process.env).filter(([name]) => !LEADS_TO_CHECKOUT.test(name));
    const { status, stdout, stderr } = spawnSync('npm run test:visual', {
      shell: true,
      cwd: project,
      env: { ...Object.fromEntries(inherited), CHROMIUM_PATH: chromium, VISUAL_DRAW_TO: output },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (status !== 0) throw new Error(`${stdout}\n${stderr}\nThe references could not be drawn. The cause is above.`);
  };
}
