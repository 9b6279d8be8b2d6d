interface Execution {
  startTime: number;
  endTime: number;
}

/** The part of what `turbo run --summarize` writes that tells the times. */
export interface RunSummary {
  execution: Execution;
  tasks: { taskId: string; cache: { status: string }; execution?: Execution }[];
}

const secondsOf = ({ startTime, endTime }: Execution) => (endTime - startTime) / 1000;
const row = (seconds: number, name: string) => `${seconds.toFixed(0).padStart(6)} s  ${name}`;

/** A row for each task that ran, the slowest first. Tasks run side by side, so the whole is less than their sum. */
export function tableOfTimes({ execution, tasks }: RunSummary): string {
  const rows = tasks
    .flatMap(({ taskId, cache, execution }) => {
      const name = cache.status === 'HIT' ? `${taskId} (from the cache)` : taskId;
      return execution ? [{ name, seconds: secondsOf(execution) }] : [];
    })
    .sort((a, b) => b.seconds - a.seconds)
    .map(({ seconds, name }) => row(seconds, name));
  return ['Time of each stage:', ...rows, row(secondsOf(execution), 'in all')].join('\n');
}
