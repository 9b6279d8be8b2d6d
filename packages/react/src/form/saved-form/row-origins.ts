import type { ValuesPort } from '../form-port.ts';
import { isEmpty, isRecord, isSame } from '../values/data.ts';
import { pathsOfRows } from '../values/paths.ts';
import { soundsSecret, type KnownNames } from './secrets.ts';
import { isScalar } from './stored-format.ts';

export const idOf = (row: unknown): unknown => (isRecord(row) ? (row.id ?? undefined) : undefined);

const holdsData = (part: unknown): boolean =>
  Array.isArray(part) || isRecord(part) ? Object.values(part).some(holdsData) : isScalar(part) && !isEmpty(part);

/** The parts of a row that may tell it from others: its texts, and numbers such as a `productId`. */
function marksOf(row: unknown): string[] {
  if (!isRecord(row)) return [];
  return Object.entries(row)
    .filter(([key, part]) => (typeof part === 'number' ? /(Id|ID|_id)$/.test(key) : part && typeof part === 'string'))
    .map(([key, part]) => `${key}=${part}`);
}

/** For each row, the index of the default row that it seems to come from, or -1. No default row is given twice. */
function matchRows(rows: unknown[], defaults: unknown[]): number[] {
  const owners = new Map<string, number>();
  for (const [index, row] of defaults.entries()) {
    for (const mark of marksOf(row)) owners.set(mark, owners.has(mark) ? -1 : index);
  }
  const votes = rows.map((row) => marksOf(row).map((mark) => owners.get(mark) ?? -1));
  const matches = rows.map(() => -1);
  const free = new Set(defaults.keys());
  function give(choose: (at: number) => number | undefined): void {
    for (const at of rows.keys()) {
      const choice = matches[at]! < 0 ? choose(at) : undefined;
      if (choice !== undefined && free.delete(choice)) matches[at] = choice;
    }
  }
  // First the rows that are recognised in their place, then those recognised elsewhere, then the rest by their place.
  give((at) => votes[at]!.find((index) => index === at));
  give((at) => votes[at]!.find((index) => free.has(index)));
  give((at) => at);
  return matches;
}

/** Which default row each row came from. A restored row takes what was not stored from that one, and from no other. */
export class RowOrigins {
  #paths = new WeakMap<object, string>();

  constructor(
    private readonly form: ValuesPort,
    private readonly names?: KnownNames,
  ) {}

  /** Call this while the rows stand as in the defaults. */
  start(): void {
    this.#paths = new WeakMap(pathsOfRows(this.form.values));
  }

  set(path: string, origin: string): void {
    const row = this.form.valueAt(path);
    if (isRecord(row)) this.#paths.set(row, origin);
  }

  /**
   * The path in the defaults of each stored row, given that of their list. Empty for a row that the person added. An `id`
   * decides, then what is `known` of the row at an index, and last a guess.
   */
  find(rows: unknown[], listOrigin: string, known?: (at: number) => string | undefined): string[] {
    const defaults: unknown = listOrigin && this.form.defaultAt(listOrigin);
    if (!Array.isArray(defaults)) return rows.map(() => '');
    const pathOf = (index = -1) => (index < 0 ? '' : `${listOrigin}.${index}`);
    const byId = new Map(defaults.map((row, index) => [idOf(row), index]));
    byId.delete(undefined);
    if (byId.size) return rows.map((row) => pathOf(byId.get(idOf(row))));
    let guesses: number[] | undefined;
    return rows.map((row, at) => {
      const stated = known?.(at);
      if (stated !== undefined) return stated;
      const guess = pathOf((guesses ??= matchRows(rows, defaults))[at]);
      return guess && this.#wasAdded(row, rows, guess, defaults[guesses[at]!]) ? '' : guess;
    });
  }

  /**
   * Version 0.1 stored no origins. A row that lacks a value which the default row would have stored is not that row,
   * unless the defaults have gained the key since: then no stored row has it, and the two rows are alike otherwise.
   */
  #wasAdded(row: unknown, rows: unknown[], origin: string, defaultRow: unknown): boolean {
    if (!isRecord(row) || !isRecord(defaultRow)) return false;
    const isSecret = (key: string) => soundsSecret(key) || this.names?.isSecret(`${origin}.${key}`);
    const filled = Object.keys(defaultRow).filter((key) => holdsData(defaultRow[key]) && !isSecret(key));
    const lacking = filled.filter((key) => !(key in row));
    if (!lacking.length) return false;
    const isAlike = filled.some((key) => isSame(row[key], defaultRow[key]));
    return !isAlike || lacking.some((key) => rows.some((other) => isRecord(other) && key in other));
  }

  /** What has to be stored of the rows in some stored values, since `find` would not work it out. */
  toStore(values: Record<string, unknown>): [path: string, origin: string][] {
    const entries: [string, string][] = [];
    const visit = (node: unknown, path: string, origin: string): void => {
      if (isRecord(node)) {
        for (const [key, child] of Object.entries(node)) visit(child, `${path}.${key}`, origin && `${origin}.${key}`);
      } else if (Array.isArray(node) && node.some(isRecord)) {
        const liveRows = (this.form.valueAt(path) ?? []) as object[];
        const guessed = this.find(node, origin);
        for (const [at, known] of this.find(node, origin, (at) => this.#paths.get(liveRows[at]!) ?? '').entries()) {
          if (known !== guessed[at]) entries.push([`${path}.${at}`, known]);
          visit(node[at], `${path}.${at}`, known);
        }
      }
    };
    for (const [name, value] of Object.entries(values)) visit(value, name, name);
    return entries;
  }
}
