import { CHROMIUM_ARGS, findChromium } from '@fieldwright/harness/chromium';
import type { LaunchOptions, PlaywrightTestConfig } from '@playwright/test';

export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  // A tile that is repainted in part can differ at rounded corners from one painted whole, and so can a GPU's work.
  args: [...CHROMIUM_ARGS, '--disable-partial-raster', '--disable-gpu'],
};

/** The part of a Playwright configuration that comparing pictures depends on. */
export const pictureSettings = {
  // `cli.ts` fills this folder with pictures that this browser drew.
  snapshotPathTemplate: `${process.env.VISUAL_EXPECTED}/{arg}{ext}`,
  // By default a missing picture is written, and the next run passes.
  updateSnapshots: 'none',
  expect: { timeout: 20_000, toHaveScreenshot: { threshold: 0, maxDiffPixels: 0 } },
  use: { launchOptions },
} satisfies PlaywrightTestConfig;
