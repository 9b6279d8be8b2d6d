// Follows `npm test`: prints the times in turbo's newest summary, and deletes the summaries so that they do not pile up.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { tableOfTimes, type RunSummary } from './table.ts';

const folder = join(import.meta.dirname, '../../../../.turbo/runs');

// A dry run writes no summary.
const [newest] = (existsSync(folder) ? readdirSync(folder) : [])
  .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as RunSummary)
  .sort((a, b) => b.execution.endTime - a.execution.endTime);
if (newest) console.log(tableOfTimes(newest));
rmSync(folder, { recursive: true, force: true });
