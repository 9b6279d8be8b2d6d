// Runs every property test of the packages again and again, each round with the next seed.
/* global URL, clearTimeout, console, performance, process, setTimeout */
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { startVitest } from 'vitest/node';

const USAGE = 'Usage: npm run fuzz -- [--minutes 10] [--seed 123] [part of a path]...';
/** Vitest cannot time out a loop that never yields, so a round that lasts this long counts as a hang. */
const MOST_MINUTES_A_ROUND = 20;

const root = fileURLToPath(new URL('../..', import.meta.url));
const config = fileURLToPath(new URL('vitest.config.ts', import.meta.url));

function stop(message) {
  console.error(message);
  process.exit(1);
}

function readArguments() {
  try {
    const options = { minutes: { type: 'string' }, seed: { type: 'string' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [minutes, seed] = [Number(values.minutes ?? 10), Number(values.seed ?? randomInt(1e9))];
    if (!(minutes >= 0)) throw new Error('--minutes must be a number, 0 or more.');
    if (!Number.isSafeInteger(seed)) throw new Error('--seed must be a whole number.');
    return { minutes, seed, filters: positionals };
  } catch (error) {
    stop(`${error.message}\n${USAGE}`);
  }
}

function propertyFiles(filters) {
  return readdirSync(join(root, 'packages'))
    .map((name) => join('packages', name))
    .flatMap((folder) => (readdirSync(join(root, folder)).includes('src') ? join(folder, 'src') : []))
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.test.ts') && readFileSync(join(root, file), 'utf8').includes('fc.assert('))
    .filter((file) => !filters.length || filters.some((filter) => file.includes(filter)));
}

/** Gives how many inputs were tried. A find ends the process. */
async function playRound(files, seed) {
  const report = (what, files) =>
    stop(`${what}. To see it again:\n  npm run fuzz -- --minutes 0 --seed ${seed} ${files.join(' ')}`);
  const unfinished = new Set(files);
  const watcher = { onTestModuleEnd: ({ relativeModuleId }) => void unfinished.delete(relativeModuleId) };
  const watchdog = setTimeout(() => report('Something hangs', [...unfinished]), MOST_MINUTES_A_ROUND * 60_000);
  const vitest = await startVitest('test', files, {
    config,
    watch: false,
    provide: { seed },
    reporters: ['dot', watcher],
  });
  clearTimeout(watchdog);

  const modules = vitest.state.getTestModules();
  const failed = modules.filter((module) => !module.ok()).map((module) => module.relativeModuleId);
  if (failed.length || process.exitCode) report('The round failed', failed);
  return modules
    .flatMap((module) => [...module.children.allTests()])
    .reduce((sum, test) => sum + (test.meta().inputs ?? 0), 0);
}

const { minutes, seed, filters } = readArguments();
const files = propertyFiles(filters);
if (!files.length) stop(`No property test has ${filters.join(' or ')} in its path.\n${USAGE}`);

const elapsed = () => performance.now() / 60_000;
let [rounds, inputs] = [0, 0];
do {
  console.log(`Round ${rounds + 1}, seed ${seed + rounds}`);
  inputs += await playRound(files, seed + rounds++);
} while (elapsed() < minutes);
console.log(
  `Nothing found in ${inputs} inputs: seeds ${seed} to ${seed + rounds - 1}, ${elapsed().toFixed(1)} minutes.`,
);
