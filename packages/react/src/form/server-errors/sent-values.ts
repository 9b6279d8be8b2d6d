import type { ValuesPort } from '../form-port.ts';
import { copy, isSame } from '../values/data.ts';
import { pathsOfRows, pathsTo, valueUnder } from '../values/paths.ts';

/** The values of a request, kept to tell later what a name in the server's answer is about. */
export class SentValues {
  readonly values: Record<string, unknown>;
  readonly #rows: Map<string, object>;

  constructor(private readonly form: ValuesPort) {
    this.values = copy(form.values);
    this.#rows = new Map([...pathsOfRows(form.values)].map(([row, path]) => [path, row]));
  }

  /**
   * Returns a function from a name as it was sent to that name now, after any move of its row. It gives `undefined` if
   * the row was removed, or if the person has `edited` the form and the value is another.
   */
  namesNow(edited: boolean): (name: string) => string | undefined {
    const paths = pathsOfRows(this.form.values);
    // A reset or `setValue` replaces every row with a copy.
    const wereCopied = ![...this.#rows.values()].some((row) => paths.has(row));
    return (name) => {
      const sentPath = pathsTo(name).findLast((path) => this.#rows.has(path)) ?? '';
      const path = sentPath && !wereCopied ? paths.get(this.#rows.get(sentPath)!) : sentPath;
      if (path === undefined || (path && !this.form.valueAt(path))) return undefined;
      const now = path + name.slice(sentPath.length);
      return edited && !isSame(valueUnder(this.values, name), this.form.valueAt(now)) ? undefined : now;
    };
  }
}
