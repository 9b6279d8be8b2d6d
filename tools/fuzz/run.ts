// Runs every property test of the packages again and again, each round with the next seed.
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { findCampaigns, fromRoot } from './campaigns.ts';
import { playRound } from './round.ts';

const USAGE = 'Usage: npm run fuzz -- [--minutes 10] [--seed 123] [part of a path]...';

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

function report(what: string, seed: number, files: string[]): never {
  stop(`${what}. To see it again:\n  npm run fuzz -- --minutes 0 --seed ${seed} ${files.map(fromRoot).join(' ')}`);
}

function readArguments(): { minutes: number; seed: number; filters: string[] } {
  try {
    const options = { minutes: { type: 'string' }, seed: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [minutes, seed] = [Number(values.minutes ?? 10), Number(values.seed ?? randomInt(1e9))];
    if (!(minutes >= 0)) throw new Error('--minutes must be a number, 0 or more.');
    if (!Number.isSafeInteger(seed)) throw new Error('--seed must be a whole number.');
    return { minutes, seed, filters: positionals };
  } catch (error) {
    stop(`${(error as Error).message}\n${USAGE}`);
  }
}

const { minutes, seed, filters } = readArguments();
const packages = findCampaigns(filters);
if (!packages.length) stop(`No property test has ${filters.join(' or ')} in its path.\n${USAGE}`);

const elapsed = () => performance.now() / 60_000;
let [rounds, inputs] = [0, 0];
do {
  console.log(`Round ${rounds + 1}, seed ${seed + rounds}`);
  for (const campaigns of packages) {
    const round = await playRound(campaigns, seed + rounds, (files) => report('Something hangs', seed + rounds, files));
    if (round.failed.length) report('The round failed', seed + rounds, round.failed);
    inputs += round.inputs;
  }
  rounds++;
} while (elapsed() < minutes);
console.log(
  `Nothing found in ${inputs} inputs: seeds ${seed} to ${seed + rounds - 1}, ${elapsed().toFixed(1)} minutes.`,
);
