/** A Markdown table, padded so that it reads in a terminal too. */
export function table(head, rows) {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => String(row[column]).length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export const ratio = (part, whole) => (part / whole).toFixed(2);

/** Says how a figure stands to its target. */
export function verdict(what, figure, { most = Infinity, least = -Infinity }) {
  const target = most < Infinity ? `at most ${most}` : `at least ${least}`;
  return `\n\n${what}: ${figure} (target ${target}: ${figure <= most && figure >= least ? 'met' : 'NOT met'})`;
}

/** Times of the floor, of Fieldwright and of the peers, in that order, against the floor and the best peer. */
export function comparison(subjects, times, { unit, scale = 1, most }) {
  const [floor, ours, ...peers] = times;
  const rows = times.map(({ script, all }, at) => [
    subjects[at].name,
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
