import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../workspace.ts';

/** The project's own pnpm 10, for apps that use pnpm. */
export const pnpm = join(root, 'node_modules/.bin/pnpm');

// What npm, pnpm, git and Vitest set for their scripts would let an app find the checkout's modules, tools or history.
const leadsToCheckout = /^(NODE_PATH|NODE_ENV|INIT_CWD|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(?!config_).*)$/;

/** The environment of a terminal that has never been in the checkout. */
export const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !leadsToCheckout.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
    .join(delimiter),
  CI: 'true',
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command to its end and gives what it printed. A failure carries the whole output. */
export async function run(cwd: string, [command, ...args]: string[], env = {}): Promise<string> {
  const options = { cwd, env: { ...environment, ...env }, maxBuffer: Infinity };
  try {
    return (await promisify(execFile)(command!, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`In ${cwd}: ${message}\n${stdout}`, { cause: error });
  }
}
