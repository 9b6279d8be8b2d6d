import type { Tab } from './browser.ts';

/**
 * Times come from a trace, in CPU time of the page's main thread, which other load disturbs less than it does the clock.
 * `Performance.getMetrics` is simpler, but its `ScriptDuration` leaves out microtasks, where React often renders.
 */
const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
const SCRIPT = ['FunctionCall', 'RunMicrotasks'];
const RENDERING = ['UpdateLayoutTree', 'Layout'];
const MARK = 'bench';

/** An event of a Chromium trace. Times are in microseconds: `ts` and `dur` by the clock, `tdur` in CPU time. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur: number;
  tdur?: number;
  args: { data?: { message?: string } };
}

export type Time = Record<'script' | 'all', number>;

/** The events of some names that lie in no other event of those names. */
function outermost(events: TraceEvent[], names: string[]): TraceEvent[] {
  let end = 0;
  return events.filter(({ name, ts, dur }) => names.includes(name) && ts >= end && (end = ts + dur));
}

const milliseconds = (events: TraceEvent[]) => events.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;

/** Milliseconds that an action costs a page: in `script`, less any layout it forces, and in `all` of its tasks. */
export async function timeOf({ page }: Tab, action: () => Promise<unknown>): Promise<Time> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: CATEGORIES });
  await page.evaluate((mark) => console.timeStamp(mark), MARK);
  await action();
  const { traceEvents }: { traceEvents: TraceEvent[] } = JSON.parse(String(await browser.stopTracing()));

  const mark = traceEvents.find(({ name, args }) => name === 'TimeStamp' && args.data?.message === MARK)!;
  const events = traceEvents
    .filter(({ pid, tid, ts, dur }) => pid === mark.pid && tid === mark.tid && ts > mark.ts && dur)
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const rendering = outermost(events, RENDERING);
  return {
    script: milliseconds(outermost(events, [...SCRIPT, ...RENDERING])) - milliseconds(rendering),
    all: milliseconds(outermost(events, ['RunTask'])),
  };
}

const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]!;

/** Samples each subject once a round, in an order that turns, and gives the median of each figure for each subject. */
export async function interleave<Sampled, Figures extends Record<string, number>>(
  subjects: Sampled[],
  rounds: number,
  sample: (subject: Sampled) => Promise<Figures>,
): Promise<Figures[]> {
  const samples = subjects.map((): Figures[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const at = (round + turn) % subjects.length;
      samples[at]!.push(await sample(subjects[at]!));
    }
  }
  return samples.map(
    (taken) =>
      Object.fromEntries(
        Object.keys(taken[0]!).map((figure) => [figure, median(taken.map((one) => one[figure]!))]),
      ) as Figures,
  );
}
