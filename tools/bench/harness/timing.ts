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

export const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]!;

/** Samples each subject once a round, in an order that turns. Gives each round's samples, in the subjects' order. */
export async function sampleRounds<Sampled, Sample>(
  subjects: Sampled[],
  count: number,
  sample: (subject: Sampled) => Promise<Sample>,
): Promise<Sample[][]> {
  const rounds: Sample[][] = [];
  for (let round = 0; round < count; round++) {
    const samples: Sample[] = (rounds[round] = []);
    for (let turn = 0; turn < subjects.length; turn++) {
      const at = (round + turn) % subjects.length;
      samples[at] = await sample(subjects[at]!);
    }
  }
  return rounds;
}

/** The median of each figure for each subject. */
export function mediansOf<Figures extends Record<string, number>>(rounds: Figures[][]): Figures[] {
  return rounds[0]!.map((first, at) => {
    const medians = Object.keys(first).map((figure) => [figure, median(rounds.map((round) => round[at]![figure]!))]);
    return Object.fromEntries(medians) as Figures;
  });
}

export const interleave = async <Sampled, Figures extends Record<string, number>>(
  subjects: Sampled[],
  count: number,
  sample: (subject: Sampled) => Promise<Figures>,
): Promise<Figures[]> => mediansOf(await sampleRounds(subjects, count, sample));
