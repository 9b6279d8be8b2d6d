import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onPath } from '../chromium/on-path.ts';

/** Like `onPath`, but says what to install when none is there. */
export function findProgram(names: string[], debianPackage: string): string {
  const found = onPath(names);
  if (found) return found;
  throw new Error(
    `${names[0]} is not on the PATH. On Debian, install it with "apt-get install ${debianPackage}". ` +
      'To run one engine only, add "-- --project firefox" or "-- --project webkit".',
  );
}

/** The programs behind one browser. They get a home folder of their own, and end with it however the run ends. */
export class Processes {
  readonly home = mkdtempSync(join(tmpdir(), 'fieldwright-engine-'));
  #children: ChildProcess[] = [];
  #output = '';
  #failure?: string;

  constructor() {
    // Vitest turns SIGINT and SIGTERM into an exit.
    process.once('exit', this.end);
  }

  /** What the programs have printed lately. */
  get output(): string {
    return this.#output;
  }

  start(program: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
    const child = spawn(program, args, {
      // A process group of its own, so that the processes it starts end with it.
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { PATH: process.env.PATH, HOME: this.home, TMPDIR: this.home, LANG: 'C.UTF-8', ...env },
    });
    this.#children.push(child);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => (this.#output = (this.#output + data).slice(-4000)));
    }
    child.on('error', ({ message }) => (this.#failure = message));
    child.on('exit', (code, signal) => (this.#failure = `${program} ended with ${signal ?? code}`));
  }

  /** Asks until there is an answer. Gives up when a program ends, or after two minutes. */
  async until<T>(what: string, ask: () => T | undefined | Promise<T | undefined>): Promise<T> {
    for (let tries = 0; tries < 1200 && !this.#failure; tries++) {
      const answer = await ask();
      if (answer) return answer;
      await new Promise((resume) => setTimeout(resume, 100));
    }
    throw new Error(`${what} did not start: ${this.#failure ?? 'no answer'}.\n${this.#output}`);
  }

  end = (): void => {
    process.off('exit', this.end);
    for (const { pid } of this.#children.splice(0).reverse()) {
      try {
        if (pid) process.kill(-pid, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  };
}
