import type { FormControl, Reset } from '../hook-form/control.ts';
import { pathsOfRows, rowPathOf } from '../hook-form/values.ts';

/** Text that the form's values do not hold, with all that gives it meaning. */
export interface KeptText {
  text?: string;
  locale?: string;
  /** The country that was picked for a phone. */
  context?: string;
  showsErrors?: boolean;
  /** Set for a moment if the field had focus when it unmounted: its selection. */
  focus?: [start: number | null, end: number | null];
  /** The app has set the value since. */
  outdated?: boolean;
}

/**
 * Texts that wait for a field: one that has unmounted, as on another step of a wizard, or that a saved form has text for.
 * A text in a list belongs to its row's object, so it moves and goes with that row.
 */
export class KeptTexts {
  #outsideLists = new Map<string, KeptText>();
  #inRows = new WeakMap<object, Map<string, KeptText>>();

  constructor(private readonly form: FormControl) {}

  /** The row that a name is in now. */
  rowOf(name: string): object | undefined {
    const row = this.form.valueAt(rowPathOf(name));
    return typeof row === 'object' && row ? row : undefined;
  }

  put(name: string, text: KeptText, row = this.rowOf(name)): void {
    if (row && !this.#inRows.has(row)) this.#inRows.set(row, new Map());
    const [texts, key] = this.#place(name, row);
    texts?.set(key, text);
  }

  get(name: string): KeptText | undefined {
    const [texts, key] = this.#place(name, this.rowOf(name));
    return texts?.get(key);
  }

  delete(name: string): void {
    const [texts, key] = this.#place(name, this.rowOf(name));
    texts?.delete(key);
  }

  /** Each text that is still wanted, under the name that it has now. */
  *all(): Generator<[name: string, text: KeptText]> {
    const all = [...this.#outsideLists];
    for (const [row, path] of pathsOfRows(this.form.values)) {
      for (const [key, text] of this.#inRows.get(row) ?? []) all.push([path + key, text]);
    }
    yield* all.filter(([, { outdated }]) => !outdated);
  }

  /** Marks the texts at a name, and under it, as older than their values. */
  outdate(name: string): void {
    const [texts = [], key] = this.#place(name, this.rowOf(name));
    for (const [other, text] of texts) if (other === key || other.startsWith(`${key}.`)) text.outdated = true;
    for (const row of pathsOfRows(this.form.valueAt(name)).keys()) {
      for (const text of this.#inRows.get(row)?.values() ?? []) text.outdated = true;
    }
  }

  /** A reset replaces every row. One that keeps dirty values calls `setValue`, which must not outdate a text. */
  followReset({ keepValues, keepDirtyValues, previousValues }: Reset): void {
    if (!keepValues && !keepDirtyValues) return this.#outsideLists.clear();
    for (const text of this.#outsideLists.values()) text.outdated = false;
    for (const [row, path] of pathsOfRows(previousValues)) {
      for (const [key, text] of this.#inRows.get(row) ?? []) {
        if (this.rowOf(path + key)) this.put(path + key, { ...text, outdated: false });
      }
    }
  }

  #place(name: string, row: object | undefined): [Map<string, KeptText> | undefined, string] {
    return row ? [this.#inRows.get(row), name.slice(rowPathOf(name).length)] : [this.#outsideLists, name];
  }
}
