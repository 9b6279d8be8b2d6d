import type { LaunchOptions } from 'playwright';
import { requireChromium } from './find.ts';

export { findChromium, requireChromium } from './find.ts';
export { osRelease } from './machine.ts';

/** Text is drawn the same whatever the system's font settings are. */
export const CHROMIUM_ARGS = ['--font-render-hinting=none', '--disable-lcd-text'];

/** How Playwright starts the browser that the tests use. */
export const chromiumLaunchOptions = (): LaunchOptions => ({ args: CHROMIUM_ARGS, executablePath: requireChromium() });
