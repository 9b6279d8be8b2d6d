import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from 'playwright';
import { onPath } from './on-path.ts';

const app = fileURLToPath(new URL('../..', import.meta.url));
const args = ['--font-render-hinting=none', '--disable-lcd-text'];

/** Whether the browser is the one that the lockfile pins, which draws the same on every machine. */
export const isPinnedChromium = process.platform === 'linux' && process.arch === 'x64' && !process.env.CHROMIUM_PATH;

/** How Playwright starts Chromium: the pinned one on Linux x64, else `CHROMIUM_PATH` or the system's own. */
export function chromiumLaunchOptions(): LaunchOptions {
  if (!isPinnedChromium) {
    const executablePath = process.env.CHROMIUM_PATH || onPath(['chromium']);
    return executablePath ? { args, executablePath } : { args, channel: 'chrome' };
  }
  const folder = unpack();
  return {
    args,
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: join(folder, 'fonts.conf') },
  };
}

/** The package's own `executablePath()` reuses a stale copy, so its archives are unpacked here, once per version. */
function unpack(): string {
  const source = join(app, 'node_modules/@sparticuz/chromium');
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8')) as { version: string };
  const folder = join(app, 'node_modules/.cache', `chromium-${version}`);
  if (existsSync(folder)) return folder;

  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(source, 'bin', `${name}.br`)));
  writeFileSync(join(staging, 'chromium'), inflate('chromium'), { mode: 0o755 });
  for (const name of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
    execFileSync('tar', ['-x', '-C', staging], { input: inflate(name) });
  }
  const fonts = `<dir>${join(folder, 'fonts')}</dir><cachedir>${join(folder, 'font-cache')}</cachedir>`;
  writeFileSync(join(staging, 'fonts.conf'), `<?xml version="1.0"?><fontconfig>${fonts}</fontconfig>`);
  try {
    renameSync(staging, folder);
  } catch (error) {
    // Another run may have unpacked it meanwhile.
    rmSync(staging, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
