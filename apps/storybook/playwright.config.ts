import { pictureSettings } from '@fieldwright/visual/settings';
import { defineConfig } from '@playwright/test';

export default defineConfig(pictureSettings, {
  testDir: 'tests/visual',
  // The nearest tsconfig points the tokens at their types.
  tsconfig: '../../tsconfig.base.json',
  outputDir: 'visual-report/results',
  reporter: [['dot'], ['html', { outputFolder: 'visual-report/html', open: 'never' }]],
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
});
