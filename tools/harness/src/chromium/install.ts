import { spawnSync } from 'node:child_process';
import { findChromium } from './find.ts';
import { thisMachine, type Machine } from './machine.ts';
import { onPath } from './on-path.ts';

/** One way to get a browser. */
interface Source {
  /** What is installed, and where. */
  description: string;
  commands: [string, ...string[]][];
}

const DEBIAN_PACKAGES = ['chromium', 'fonts-liberation'];
/** It only makes the tests quicker, so it has a command of its own, which may fail. */
const HEADLESS_SHELL = 'chromium-headless-shell';

/** Gives the path of the browser for the tests. If there is none it installs one, and tells `say` what it does. */
export function ensureChromium(machine: Machine = thisMachine(), say: (text: string) => void = console.log): string {
  const installed = findChromium(machine);
  if (installed) return installed;

  say('The tests need Chromium or Chrome, and neither is installed. To use one of your own, set CHROMIUM_PATH.');
  for (const { description, commands } of sourcesFor(machine)) {
    say(`Installing ${description}.`);
    // Only the outcome counts: `apt-get update` fails if any one source is down, and the install may still work.
    for (const [program, ...args] of commands) {
      say(`> ${program} ${args.join(' ')}`);
      spawnSync(program, args, { stdio: 'inherit', env: { ...machine.env, DEBIAN_FRONTEND: 'noninteractive' } });
    }
    const path = findChromium(machine);
    if (path) return path;
    say('That gave no browser that starts.');
  }
  throw new Error(
    'No browser could be installed. Install Chromium or Chrome yourself (on Debian: "sudo apt-get install chromium"), ' +
      'or set CHROMIUM_PATH to its program.',
  );
}

/**
 * For root, as in a container, Debian's package comes first, because it brings the libraries that a download lacks.
 * Anyone else gets the download first, because it changes nothing outside their own cache.
 */
function sourcesFor(machine: Machine): Source[] {
  const download: Source = {
    description: `Playwright's download of Chromium, as ${machine.downloadPath}`,
    commands: [machine.downloadCommand],
  };
  const sources = [...debianPackage(machine), download];
  return machine.isRoot ? sources : sources.toReversed();
}

/** The package, if apt may be run: by root, or through a `sudo` that asks for no password. */
function debianPackage({ env, isDebian, isRoot }: Machine): Source[] {
  const apt = isDebian && onPath(['apt-get'], env);
  if (!apt) return [];
  if (!isRoot && spawnSync('sudo', ['-n', 'true'], { env }).status !== 0) return [];
  const aptGet: Source['commands'][number] = isRoot ? [apt] : ['sudo', '-n', 'DEBIAN_FRONTEND=noninteractive', apt];
  const install = [
    ...aptGet,
    'install',
    '-q',
    '-y',
    '--no-install-recommends',
    '-o',
    'DPkg::Lock::Timeout=300',
  ] as const;
  return [
    {
      description: `Debian's packages ${DEBIAN_PACKAGES.join(', ')} and ${HEADLESS_SHELL} for the whole system, with apt`,
      commands: [
        [...aptGet, 'update', '-q'],
        [...install, ...DEBIAN_PACKAGES],
        [...install, HEADLESS_SHELL],
      ],
    },
  ];
}
