import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { release } from 'node:os';
import { osRelease } from '@fieldwright/harness/chromium';
import { chromium } from '@playwright/test';
import { digestOf } from './record.ts';
import { launchOptions } from './settings.ts';

const FONT = createRequire(import.meta.url).resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');

/** Text, curves, a shadow and native controls. It uses no font of the system, as the pictures use none. */
const sample = (): string => `<!doctype html>
  <style>
    @font-face { font-family: Sample; font-weight: 100 900; src: url(data:font/woff2;base64,${readFileSync(FONT, 'base64')}) }
    * { font-family: Sample }
    p { padding: 8px; border: 1px solid #789; border-radius: 7px; box-shadow: 0 1px 5px #0008; color: #234 }
  </style>
  <p>Amount <b>$1,234.50</b> <small>Enter 23 or less</small></p>
  <input value="Text" /> <input type="checkbox" checked /> <input type="range" />`;

/**
 * Names the browser so that two with the same name draw the same:
 * `Chromium 156.0.1.2 on debian 12 x64, sample 0123456789ab`. The digest of a sample page tells apart what the rest
 * cannot, such as another FreeType or a wrapper script with other flags.
 */
export async function identifyBrowser(): Promise<string> {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 480, height: 120 } });
    await page.setContent(sample());
    await page.evaluate('document.fonts.load("1em Sample").then(() => document.fonts.ready).then(() => {})');
    const picture = await page.screenshot();
    // On Linux the kernel's version has no effect on drawing, and the distribution's has.
    const system =
      process.platform === 'linux'
        ? [osRelease('ID') ?? 'linux', osRelease('VERSION_ID')]
        : [process.platform, release()];
    return `Chromium ${browser.version()} on ${[...system, process.arch].filter(Boolean).join(' ')}, sample ${digestOf(picture)}`;
  } finally {
    await browser.close();
  }
}
