import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';

/** What finding and installing a browser needs to know. Tests describe a machine of their own. */
export interface Machine {
  env: NodeJS.ProcessEnv;
  platform: NodeJS.Platform;
  isRoot: boolean;
  /** Ubuntu does not count: its `chromium` package only installs a snap. */
  isDebian: boolean;
  /** Where Playwright's download lies, once it has been made. */
  downloadPath: string;
  /** The program and arguments that make that download. */
  downloadCommand: [string, ...string[]];
}

/** A value from `/etc/os-release`, which only Linux has. */
export function osRelease(key: 'ID' | 'VERSION_ID'): string | undefined {
  const text = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return new RegExp(`^${key}="?([^"\\n]+)`, 'm').exec(text)?.[1];
}

export function thisMachine(): Machine {
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright/package.json'));
  return {
    env: process.env,
    platform: process.platform,
    isRoot: process.getuid?.() === 0,
    isDebian: osRelease('ID') === 'debian',
    downloadPath: chromium.executablePath(),
    downloadCommand: [process.execPath, join(playwright, 'cli.js'), 'install', 'chromium', '--no-shell'],
  };
}
