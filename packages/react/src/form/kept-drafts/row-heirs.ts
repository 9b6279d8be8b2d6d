import type { ValuesPort } from '../form-port.ts';
import { idOf } from '../saved-form/row-origins.ts';
import { isEmpty, isSame } from '../values/data.ts';
import { pathsOfRows, rowPathOf, valueUnder } from '../values/paths.ts';

/** Whether a new row stands for an old one: it has the same `id`, or else all its data. Flags do not tell rows apart. */
function isCopyOf(old: object, row: object): boolean {
  if (idOf(old) !== undefined || idOf(row) !== undefined) return isSame(idOf(old), idOf(row));
  const data = Object.entries(old).filter(([, part]) => typeof part !== 'boolean');
  return data.some(([, part]) => !isEmpty(part)) && data.every(([key, part]) => isSame(part, valueUnder(row, key)));
}

/** Sorting a list or updating a row puts copies in place of the rows. This finds the copy of each row that was edited. */
export class RowHeirs {
  readonly #watched = new WeakSet<object>();
  readonly #heirs = new WeakMap<object, object>();
  /** Where each row was before the next change of a list. Empty until a row is watched. */
  #paths = new Map<object, string>();

  constructor(private readonly form: ValuesPort) {}

  watch(row: object): void {
    this.#watched.add(row);
    if (!this.#paths.has(row)) this.#paths = pathsOfRows(this.form.values);
  }

  /** The latest copy of a row, or else the row itself. */
  latest(row: object): object {
    const heir = this.#heirs.get(row);
    return heir ? this.latest(heir) : row;
  }

  /** The app has set rows as values. Those stand for no earlier ones. */
  followValues(): void {
    if (this.#paths.size) this.#paths = pathsOfRows(this.form.values);
  }

  followList(): void {
    const before = this.#paths;
    if (!before.size) return;
    const now = (this.#paths = pathsOfRows(this.form.values));
    const rowsBefore = new Map([...before].map(([row, path]) => [path, row]));
    const added = new Set([...now.keys()].filter((row) => !before.has(row)));

    /** The path that an earlier row has now. A row of an inner list is looked for in the copy of its outer row. */
    const locate = (path: string): string | undefined => {
      const old = rowsBefore.get(path);
      if (!old) return path;
      if (now.has(this.latest(old))) return now.get(this.latest(old));
      const outer = locate(rowPathOf(path));
      if (outer === undefined) return undefined;
      const place = outer + path.slice(rowPathOf(path).length);
      const rows = [this.form.valueAt(place), this.form.valueAt(place.replace(/\.\d+$/, ''))].flat() as object[];
      const heir = rows.find((row) => added.has(row) && isCopyOf(old, row));
      if (!heir) return undefined;
      added.delete(heir);
      this.#heirs.set(old, heir);
      this.#watched.add(heir);
      return now.get(heir);
    };
    for (const [row, path] of before) if (this.#watched.has(row)) locate(path);
  }
}
