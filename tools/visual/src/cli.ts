// Runs the Playwright tests of the app in the current folder, against pictures that the same browser drew.
//   --update   approves the pictures that changed
//   --all      with --update, redraws every baseline with this browser
// Any other argument goes to Playwright.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { requireChromium } from '@fieldwright/harness/chromium';
import { approve } from './approve.ts';
import { emptyFolder, gatherExpected, type Expected } from './expected.ts';
import { identifyBrowser } from './identify.ts';
import { PICTURE_TAG, placesOf } from './places.ts';
import { drawWith } from './references.ts';

const PLAYWRIGHT = createRequire(import.meta.url).resolve('@playwright/test/cli');
/** Playwright's own spellings count too: passed on, they would change only the copies that a run compares with. */
const UPDATE_FLAG = /^(--update|-u|--update-snapshots(=.*)?)$/;
const REPORT = join(process.cwd(), 'visual-report/html/index.html');
const APPROVE = 'npm run test:visual:update';

const places = placesOf(process.cwd());

/** Gives whether the tests passed. */
function runPlaywright(expected: string, args: string[]): boolean {
  const env = { ...process.env, VISUAL_EXPECTED: expected };
  return spawnSync(process.execPath, [PLAYWRIGHT, 'test', ...args], { stdio: 'inherit', env }).status === 0;
}

/** Writes the pictures that `folder` lacks or has differently. */
function updatePictures(folder: string): void {
  mkdirSync(folder, { recursive: true });
  if (runPlaywright(folder, ['--grep', PICTURE_TAG, '--update-snapshots=changed'])) return;
  throw new Error('Some pictures could not be drawn, so none is kept.');
}

function whyUncompared({ uncompared }: Expected): string {
  return [
    `Cannot compare ${uncompared.size} of the pictures: another browser drew them, so this one has to draw references from the commit that approved them.`,
    ...new Set(uncompared.values()),
  ].join('\n');
}

function compare(expected: Expected, args: string[]): boolean {
  const { committed, referenced, uncompared, unapproved } = expected;
  console.log(`Committed baselines: ${committed.length}. Drawn references: ${referenced.length}.`);
  const passed = runPlaywright(places.expected, args);
  if (!passed) console.error(`See ${REPORT}. If a picture was meant to change, approve it with "${APPROVE}".`);
  if (unapproved.length) {
    console.error(`These baselines differ from ${places.record}: ${unapproved.join(', ')}. Run "${APPROVE}".`);
  }
  if (uncompared.size) console.error(whyUncompared(expected));
  // Nobody reads the log of a CI run that passes.
  return passed && !unapproved.length && !(uncompared.size && process.env.CI);
}

async function main(args: string[]): Promise<boolean> {
  const draw = drawWith(requireChromium());
  if (process.env.VISUAL_DRAW_TO) {
    updatePictures(process.env.VISUAL_DRAW_TO);
    return true;
  }

  const updates = args.some((arg) => UPDATE_FLAG.test(arg));
  const redrawsAll = args.includes('--all');
  if (redrawsAll && !updates) throw new Error(`--all belongs to an approval: "${APPROVE} -- --all".`);
  const others = args.filter((arg) => !UPDATE_FLAG.test(arg) && arg !== '--all' && arg !== '--');

  const browser = await identifyBrowser();
  console.log(`This browser is ${browser}.`);
  if (!updates) return compare(gatherExpected(places, browser, draw), others);

  // The approving commit becomes the reference for every picture, so it must not hold a change that nobody saw.
  if (others.length) console.log(`An approval covers every picture, so "${others.join(' ')}" is ignored.`);
  if (redrawsAll) {
    emptyFolder(places.expected);
  } else {
    const expected = gatherExpected(places, browser, draw);
    if (expected.uncompared.size) {
      throw new Error(`${whyUncompared(expected)}\nOr redraw them all with "${APPROVE} -- --all".`);
    }
  }
  const { written, deleted } = approve(places, browser, () => updatePictures(places.expected));
  console.log(`Baselines written: ${written.length}. Deleted: ${deleted.length}.`);
  if (written.length || deleted.length) console.log('Look at them, and commit them with the record and the change.');
  return true;
}

try {
  if (!(await main(process.argv.slice(2)))) process.exitCode = 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
