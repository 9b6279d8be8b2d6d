import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findChromium, findLightestChromium, requireChromium } from './find.ts';
import { ensureChromium } from './install.ts';

/** A Debian machine whose PATH holds only stand-ins, so that nothing real is installed. */
function machineWith(overrides = {}) {
  const home = mkdtempSync(join(tmpdir(), 'fieldwright-machine-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const at = (path) => join(home, path);
  function program(path, script = '') {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return at(path);
  }
  const spare = program('spare-browser');
  /** A stand-in that logs its call, and puts a browser at `gives`. */
  const installer = (name, gives) =>
    program(
      `bin/${name}`,
      `echo "${name} $*" >> "${at('log')}"\n${gives ? `/bin/cp "${spare}" "${at(gives)}"` : 'exit 1'}`,
    );
  const machine = {
    env: { HOME: home, PATH: at('bin'), LOCALAPPDATA: home },
    platform: 'linux',
    isRoot: false,
    isDebian: true,
    downloadPath: at('downloaded'),
    downloadCommand: [at('bin/download')],
    ...overrides,
  };
  const said = [];
  return {
    machine,
    at,
    program,
    installer,
    said,
    ensure: () => ensureChromium(machine, (text) => said.push(text)),
    calls: () => (existsSync(at('log')) ? readFileSync(at('log'), 'utf8').trim().split('\n') : []),
  };
}

// The stand-ins are shell scripts.
const onWindows = process.platform === 'win32';
const APT_CALLS = [
  'apt-get update -q',
  expect.stringMatching(/^apt-get install .* chromium fonts-liberation$/),
  expect.stringMatching(/^apt-get install .* chromium-headless-shell$/),
];
const SUDO = 'shift; [ "$1" = true ] && exit 0; shift; exec "$@"';

describe.skipIf(onWindows)('finding a browser', () => {
  test("the order is CHROMIUM_PATH, Chromium, Chrome, then Playwright's download", () => {
    const { machine, program } = machineWith();
    expect(findChromium(machine)).toBeUndefined();
    for (const name of ['downloaded', 'bin/google-chrome', 'bin/chromium']) {
      const path = program(name);
      expect(findChromium(machine)).toBe(path);
    }
    machine.env.CHROMIUM_PATH = program('my own/browser');
    expect(findChromium(machine)).toBe(machine.env.CHROMIUM_PATH);
  });

  test.each([
    ['darwin', 'Applications/Chromium.app/Contents/MacOS/Chromium'],
    ['win32', 'Google/Chrome/Application/chrome.exe'],
  ])('on %s it is found where its installer puts it', (platform, file) => {
    const { machine, program } = machineWith({ platform });
    const path = program(file);
    expect(findChromium(machine)).toBe(path);
  });

  test('the headless shell beside it is the lightest, if it starts and no browser is chosen', () => {
    const { machine, program } = machineWith();
    const chromium = program('bin/chromium');
    expect(findLightestChromium(machine)).toBe(chromium);
    program('bin/chromium-headless-shell', 'exit 1');
    expect(findLightestChromium(machine)).toBe(chromium);
    const shell = program('bin/chromium-headless-shell');
    expect([findLightestChromium(machine), findChromium(machine)]).toEqual([shell, chromium]);
    machine.env.CHROMIUM_PATH = chromium;
    expect(findLightestChromium(machine)).toBe(chromium);
  });

  test('a program that does not start is passed over', () => {
    const { machine, program } = machineWith();
    program('bin/chromium-browser', 'echo "Install the snap" >&2; exit 1');
    const chrome = program('bin/google-chrome');
    expect(findChromium(machine)).toBe(chrome);
  });

  test.each(['nothing', 'bin'])('a CHROMIUM_PATH of "%s" is an error, and no other browser is taken', (name) => {
    const { machine, program, at, ensure } = machineWith();
    program('bin/chromium');
    machine.env.CHROMIUM_PATH = at(name);
    expect(ensure).toThrow(`CHROMIUM_PATH is "${at(name)}", which is not a file`);
  });

  test('without one, a test run is told what to do', () => {
    expect(() => requireChromium(machineWith().machine)).toThrow('npm run setup:browser');
  });
});

describe.skipIf(onWindows)('installing a browser', () => {
  test('nothing is installed or said where there is one', () => {
    const { program, installer, ensure, calls, said } = machineWith({ isRoot: true });
    installer('apt-get', 'bin/chromium');
    const chrome = program('bin/google-chrome');
    expect([ensure(), calls(), said]).toEqual([chrome, [], []]);
  });

  test("root on Debian gets Debian's package, and is told", () => {
    const { installer, ensure, calls, said, at } = machineWith({ isRoot: true });
    installer('apt-get', 'bin/chromium');
    installer('download', 'downloaded');
    expect([ensure(), calls()]).toEqual([at('bin/chromium'), APT_CALLS]);
    expect(said).toContain(
      "Installing Debian's packages chromium, fonts-liberation and chromium-headless-shell for the whole system, with apt.",
    );
  });

  test('root gets the download when apt fails', () => {
    const { installer, ensure, calls, at } = machineWith({ isRoot: true });
    installer('apt-get');
    installer('download', 'downloaded');
    expect([ensure(), calls()]).toEqual([at('downloaded'), [...APT_CALLS, 'download']]);
  });

  test('anyone else gets the download, and is told where it goes', () => {
    const { program, installer, ensure, calls, said, at } = machineWith();
    program('bin/sudo', SUDO);
    installer('apt-get', 'bin/chromium');
    installer('download', 'downloaded');
    expect([ensure(), calls()]).toEqual([at('downloaded'), ['download']]);
    expect(said).toContain(`Installing Playwright's download of Chromium, as ${at('downloaded')}.`);
  });

  test('when the download fails, apt is run through a sudo that needs no password', () => {
    const { program, installer, ensure, calls, at } = machineWith();
    program('bin/sudo', SUDO);
    installer('apt-get', 'bin/chromium');
    installer('download');
    expect([ensure(), calls()]).toEqual([at('bin/chromium'), ['download ', ...APT_CALLS]]);
  });

  test.each([
    ['sudo wants a password', {}],
    ['the system is not Debian', { isDebian: false, isRoot: true }],
  ])('apt is left alone when %s, and the error says what to do', (_, overrides) => {
    const { program, installer, ensure, calls } = machineWith(overrides);
    program('bin/sudo', 'exit 1');
    installer('apt-get', 'bin/chromium');
    installer('download');
    expect(ensure).toThrow('Install Chromium or Chrome yourself');
    expect(calls()).toEqual(['download']);
  });
});
