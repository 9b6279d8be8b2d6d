import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './tests/harness/chromium.ts';

const launchOptions = chromiumLaunchOptions();

export default defineConfig({
  testDir: 'tests/visual',
  // The nearest tsconfig points the tokens at their types.
  tsconfig: '../../tsconfig.base.json',
  snapshotPathTemplate: '{testDir}/baselines/{arg}{ext}',
  // By default a missing baseline is written, and the next run passes.
  updateSnapshots: 'none',
  outputDir: 'visual-report/results',
  reporter: [['dot'], ['html', { outputFolder: 'visual-report/html', open: 'never' }]],
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000, toHaveScreenshot: { threshold: 0, maxDiffPixels: 0 } },
  // A tile that is repainted in part can differ at rounded corners from one painted whole.
  use: { launchOptions: { ...launchOptions, args: [...launchOptions.args!, '--disable-partial-raster'] } },
});
