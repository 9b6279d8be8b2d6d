import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { thisMachine, type Machine } from './machine.ts';
import { onPath } from './on-path.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];
const MAC_APPS = ['Chromium', 'Google Chrome'];
const WINDOWS_APPS = ['Chromium', 'Google/Chrome'];

/** The browser for the tests: `CHROMIUM_PATH`, else an installed Chromium or Chrome, else Playwright's download. */
export function findChromium(machine: Machine = thisMachine()): string | undefined {
  const chosen = machine.env.CHROMIUM_PATH;
  if (!chosen) return [...installedPaths(machine), machine.downloadPath].find((path) => canStart(path, machine));
  if (statSync(chosen, { throwIfNoEntry: false })?.isFile()) return chosen;
  throw new Error(`CHROMIUM_PATH is "${chosen}", which is not a file. Set it to the browser's program, or unset it.`);
}

/** Like `findChromium`, but says what to do when there is none. */
export function requireChromium(machine?: Machine): string {
  const path = findChromium(machine);
  if (path) return path;
  throw new Error('No Chromium or Chrome is installed. Run "npm run setup:browser", or set CHROMIUM_PATH.');
}

/**
 * The headless shell that Debian installs beside `chromium`, or else what `findChromium` gives. The shell is the same
 * engine without the browser's own interface, and takes keys and clicks for less than half the processor time.
 */
export function findLightestChromium(machine: Machine = thisMachine()): string | undefined {
  const path = findChromium(machine);
  if (!path || machine.env.CHROMIUM_PATH) return path;
  const shell = `${path}-headless-shell`;
  return canStart(shell, machine) ? shell : path;
}

function installedPaths({ env, platform }: Machine): string[] {
  if (platform === 'win32') {
    const folders = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']].filter(
      (folder) => folder !== undefined,
    );
    return WINDOWS_APPS.flatMap((app) => folders.map((folder) => join(folder, app, 'Application/chrome.exe')));
  }
  const folders = platform === 'darwin' ? [join(env.HOME ?? '/', 'Applications'), '/Applications'] : [];
  return [
    ...MAC_APPS.flatMap((app) => folders.map((folder) => join(folder, `${app}.app/Contents/MacOS`, app))),
    ...COMMANDS.flatMap((command) => onPath([command], env) ?? []),
  ];
}

/**
 * A file is not always a browser: Ubuntu's `chromium-browser` can be a script that asks for a snap, and a download can
 * lack the system's libraries. On Windows `--version` opens a window, so the file has to do.
 */
function canStart(path: string, { env, platform }: Machine): boolean {
  if (!existsSync(path)) return false;
  return platform === 'win32' || spawnSync(path, ['--version'], { env, timeout: 60_000 }).status === 0;
}
