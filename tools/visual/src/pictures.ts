// What a Playwright test file needs to take part in the comparison.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type Page } from '@playwright/test';
import { SKIP_SUFFIX } from './places.ts';

export { PICTURE_TAG } from './places.ts';

function expectedFolder(): string {
  if (process.env.VISUAL_EXPECTED) return process.env.VISUAL_EXPECTED;
  throw new Error('Run "npm run test:visual", which chooses the pictures that this browser can be compared with.');
}

/** Compares the whole page with the approved picture of that name. The test needs the tag `PICTURE_TAG`. */
export async function expectPicture(page: Page, file: string): Promise<void> {
  const skip = join(expectedFolder(), file + SKIP_SUFFIX);
  if (existsSync(skip)) test.skip(true, readFileSync(skip, 'utf8'));
  await expect(page).toHaveScreenshot(file, { fullPage: true });
}

/** The approved pictures that are not among `files`. An approval deletes them, and so finds none. */
export function unusedPictures(files: string[]): string[] {
  const folder = expectedFolder();
  const unused = readdirSync(folder).filter((name) => !files.includes(name.replace(SKIP_SUFFIX, '')));
  if (test.info().config.updateSnapshots === 'none') return unused;
  for (const name of unused) rmSync(join(folder, name));
  return [];
}
