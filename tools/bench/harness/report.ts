import type { Time } from './timing.ts';

export type Row = (string | number)[];

/** A Markdown table, padded so that it reads in a terminal too. */
export function table(head: string[], rows: Row[]): string {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => String(row[column]).length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}

export const ratio = (part: number, whole: number): string => (part / whole).toFixed(2);

/** Says how a figure stands to its target. */
export function verdict(what: string, figure: string | number, { most = Infinity, least = -Infinity }): string {
  const target = most < Infinity ? `at most ${most}` : `at least ${least}`;
  const isMet = Number(figure) <= most && Number(figure) >= least;
  return `\n\n${what}: ${figure} (target ${target}: ${isMet ? 'met' : 'NOT met'})`;
}

/** Times of the floor, of Fieldwright and of the peers, in that order, against the floor and the best peer. */
export function comparison(
  subjects: { name: string }[],
  times: Time[],
  { unit, scale = 1, most }: { unit: string; scale?: number; most: number },
): string {
  const [floor, ours, ...peers] = times as [Time, Time, ...Time[]];
  const rows = times.map(({ script, all }, at) => [
    subjects[at]!.name,
    (script * scale).toFixed(1),
    ratio(script, floor.script),
    (all * scale).toFixed(1),
    ratio(all, floor.all),
  ]);
  const best = Math.min(...peers.map(({ script }) => script));
  return (
    table(['library', `script, ${unit}`, 'to the floor', `main thread, ${unit}`, 'to the floor'], rows) +
    verdict('Script time to the best peer', ratio(ours.script, best), { most })
  );
}
