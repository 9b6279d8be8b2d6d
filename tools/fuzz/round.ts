import { normalizePath } from 'vite';
import { startVitest, type Reporter } from 'vitest/node';
import { fuzzProjects, type Campaigns } from './campaigns.ts';

export interface Round {
  /** How many inputs were tried. */
  inputs: number;
  /** The files that failed. */
  failed: string[];
}

/** Vitest cannot time out a loop that never yields, so a package whose round lasts this long counts as a hang. */
const MOST_MINUTES_A_ROUND = 20;

/** Runs one package's campaigns with a seed. On a hang, `onHang` gets the unfinished files and has to end the process. */
export async function playRound(
  { folder, files }: Campaigns,
  seed: number,
  onHang: (files: string[]) => never,
): Promise<Round> {
  const unfinished = new Set(files.map(normalizePath));
  const watcher: Reporter = { onTestModuleEnd: ({ moduleId }) => void unfinished.delete(moduleId) };
  const watchdog = setTimeout(() => onHang([...unfinished]), MOST_MINUTES_A_ROUND * 60_000);
  const vitest = await startVitest('test', files, {
    root: folder,
    config: false,
    projects: await fuzzProjects(folder, seed),
    watch: false,
    reporters: ['dot', watcher],
  });
  clearTimeout(watchdog);

  const modules = vitest.state.getTestModules();
  const tests = modules.flatMap((module) => [...module.children.allTests()]);
  const failed = modules.filter((module) => !module.ok()).map((module) => module.moduleId);
  return {
    inputs: tests.reduce((sum, test) => sum + (test.meta().inputs ?? 0), 0),
    // An error outside any test sets only the exit code.
    failed: process.exitCode && !failed.length ? files : failed,
  };
}
