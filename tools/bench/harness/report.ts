import { median, mediansOf, type Time } from './timing.ts';

export type Row = (string | number)[];

/** A Markdown table, padded so that it reads in a terminal too. */
export function table(head: string[], rows: Row[]): string {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => String(row[column]).length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}

export const ratio = (part: number, whole: number): string => (part / whole).toFixed(2);

/** A line under a table. */
export const summary = (what: string, figure: string | number): string => `\n\n${what}: ${figure}`;

/**
 * Times of the floor, of Fieldwright and of the peers, in that order. We are compared with the best peer in pairs: round
 * by round, so that a slow spell of the machine counts on both sides.
 */
export function comparison(
  names: string[],
  rounds: Time[][],
  { unit, scale = 1 }: { unit: string; scale?: number },
): string {
  const times = mediansOf(rounds);
  const rows = times.map(({ script, all }, at) => [names[at]!, (script * scale).toFixed(1), (all * scale).toFixed(1)]);
  function toBestPeer(figure: keyof Time): string {
    const peers = times.slice(2).map((time) => time[figure]);
    const best = 2 + peers.indexOf(Math.min(...peers));
    return `${median(rounds.map((round) => round[1]![figure] / round[best]![figure])).toFixed(2)} (${names[best]})`;
  }
  return (
    table(['library', `script, ${unit}`, `main thread, ${unit}`], rows) +
    summary('Script time to the best peer', toBestPeer('script')) +
    summary('Main thread to the best peer', toBestPeer('all'))
  );
}
