import { readdirSync, rmSync } from 'node:fs';
import { expect } from '@playwright/test';
import { isPinnedChromium } from '../harness/chromium.ts';
import { ARABIC, screens, sheets, show, test } from './storybook.ts';

const looks = { light: {}, dark: { theme: 'dark' }, rtl: ARABIC };
const devices = { phone: { width: 375, height: 667 }, desktop: { width: 1024, height: 640 } };

const pictures = [
  ...Object.entries(looks).flatMap(([look, globals]) =>
    sheets.map(({ id }) => ({ id, file: `${id.split('--')[1]}-${look}.png`, globals, viewport: undefined })),
  ),
  ...Object.entries(devices).flatMap(([device, viewport]) =>
    screens.map(({ id }) => ({ id, file: `${id.replace('--', '-')}-${device}.png`, globals: {}, viewport })),
  ),
];

if (isPinnedChromium) {
  for (const { id, file, globals, viewport } of pictures) {
    test(file, async ({ page }) => {
      if (viewport) await page.setViewportSize(viewport);
      await show(page, id, globals);
      await expect(page).toHaveScreenshot(file, { fullPage: true });
    });
  }
} else if (!process.env.TEST_WORKER_INDEX) {
  console.warn('No screenshot is compared: baselines are compared on Linux x64 only, with the pinned Chromium.');
}

test('there are sheets and screens, and no baseline is left over', () => {
  const folder = new URL('baselines/', import.meta.url);
  const leftOver = () => readdirSync(folder).filter((name) => !pictures.some(({ file }) => file === name));
  if (test.info().config.updateSnapshots !== 'none') for (const name of leftOver()) rmSync(new URL(name, folder));
  expect(leftOver()).toEqual([]);
  expect(sheets).not.toEqual([]);
  expect(screens).not.toEqual([]);
});
