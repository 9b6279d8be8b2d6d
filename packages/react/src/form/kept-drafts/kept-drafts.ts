import type { SavedDraft } from '@fieldwright/input/internal';
import type { Reset, ValuesPort } from '../form-port.ts';
import { isSame } from '../values/data.ts';
import { pathsOfRows, rowPathOf, valueUnder } from '../values/paths.ts';
import type { Selection } from './keep-focus.ts';
import { RowHeirs } from './row-heirs.ts';
import type { Verdict } from './verdict.ts';

/** What waits for a field, beside the value that the form holds for it. */
export interface KeptDraft {
  draft?: SavedDraft;
  /** Whether the entry may be sent. Missing if nothing can be wrong with it. */
  verdict?: Verdict;
  showsErrors?: boolean;
  /** The value is the app's. The draft only has what the field knew of it, such as an option's label. */
  isUntouched?: boolean;
  /** Set for a moment if the field had focus when it unmounted. */
  selection?: Selection;
  /** The app has set the value since. */
  outdated?: boolean;
}

type Named = [name: string, kept: KeptDraft];

const keyInRow = (name: string) => name.slice(rowPathOf(name).length);

/**
 * Drafts that wait for a field: one that has unmounted, as on another step of a wizard, or that a saved form has a draft
 * for. A draft in a list belongs to its row's object, so it moves and goes with that row.
 */
export class KeptDrafts {
  readonly #outsideLists = new Map<string, KeptDraft>();
  readonly #inRows = new Map<object, Map<string, KeptDraft>>();
  /** Where each row was last found. Looking there first saves a walk through all the values. */
  #paths = new WeakMap<object, string>();

  /** The drafts for which the form has had a value. One from a saved form may have none until its field mounts. */
  readonly #hadValue = new WeakSet<KeptDraft>();
  readonly #heirs: RowHeirs;

  constructor(private readonly form: ValuesPort) {
    this.#heirs = new RowHeirs(form);
  }

  /** The row that a name is in now. */
  rowOf(name: string): object | undefined {
    const row = this.form.valueAt(rowPathOf(name));
    return typeof row === 'object' && row ? row : undefined;
  }

  /** Whether the form has a value for a field of a row, wherever that row is now. */
  hasValue(name: string, row: object | undefined): boolean {
    return (row ? valueUnder(row, keyInRow(name)) : this.form.valueAt(name)) !== undefined;
  }

  /** The person has edited a field, so its row may come to have a draft. */
  noteEdit(name: string): void {
    const row = this.rowOf(name);
    if (row) this.#heirs.watch(row);
  }

  put(name: string, kept: KeptDraft, lastRow = this.rowOf(name)): void {
    const row = lastRow && this.#heirOf(lastRow, keyInRow(name));
    if (!kept.isUntouched && row === this.rowOf(name)) this.noteEdit(name);
    if (this.hasValue(name, row)) this.#hadValue.add(kept);
    if (row && !this.#inRows.has(row)) this.#inRows.set(row, new Map());
    if (row) this.#paths.set(row, rowPathOf(name));
    const [drafts, key] = this.#place(name, row);
    drafts?.set(key, kept);
  }

  get(name: string): KeptDraft | undefined {
    const [drafts, key] = this.#place(name, this.rowOf(name));
    return drafts?.get(key);
  }

  delete(name: string): void {
    const row = this.rowOf(name);
    const [drafts, key] = this.#place(name, row);
    drafts?.delete(key);
    if (row && !drafts?.size) this.#inRows.delete(row);
  }

  /** Each draft that is still wanted, under the name that it has now. Those of removed rows are forgotten. */
  all(): Named[] {
    const isInPlace = (row: object) => this.form.valueAt(this.#paths.get(row) ?? '') === row;
    if (![...this.#inRows.keys()].every(isInPlace)) this.#paths = new WeakMap(pathsOfRows(this.form.values));
    const all = [...this.#outsideLists];
    for (const [row, drafts] of this.#inRows) {
      const path = this.#paths.get(row);
      // A reset replaces the rows first, and tells of that afterwards.
      if (path === undefined) queueMicrotask(() => this.#inRows.delete(row));
      else for (const [key, kept] of drafts) all.push([path + key, kept]);
    }
    return all.filter(([, { outdated }]) => !outdated);
  }

  /** Marks the drafts at a name, and under it, as older than their values. */
  outdate(name: string): void {
    const [drafts = [], key] = this.#place(name, this.rowOf(name));
    for (const [other, kept] of drafts) if (other === key || other.startsWith(`${key}.`)) kept.outdated = true;
    const value = this.form.valueAt(name);
    for (const row of [value as object, ...pathsOfRows(value).keys()]) {
      for (const kept of this.#inRows.get(row)?.values() ?? []) kept.outdated = true;
    }
  }

  /** Outdates the drafts whose values the app has taken out of the form. Returns their names. */
  outdateRemoved(): string[] {
    const removed = this.all().filter(
      ([name, kept]) => this.#hadValue.has(kept) && this.form.valueAt(name) === undefined,
    );
    for (const [, kept] of removed) kept.outdated = true;
    return removed.map(([name]) => name);
  }

  /** A list has changed. If it has put a copy in place of a row, the drafts go along. */
  followList(): void {
    this.#heirs.followList();
    for (const [row, drafts] of [...this.#inRows]) {
      for (const [key, kept] of drafts) {
        const heir = this.#heirOf(row, key);
        if (heir === row) continue;
        drafts.delete(key);
        this.#inRows.set(heir, (this.#inRows.get(heir) ?? new Map<string, KeptDraft>()).set(key, kept));
      }
    }
  }

  /** The app has set values that may hold rows. */
  followValues(): void {
    this.#heirs.followValues();
  }

  /** A reset replaces every row. One that keeps dirty values sets each of them, which must not outdate a draft. */
  followReset({ keepValues, keepDirtyValues, previousValues }: Reset): void {
    if (!keepValues && !keepDirtyValues) return [this.#outsideLists, this.#inRows].forEach((drafts) => drafts.clear());
    for (const kept of this.#outsideLists.values()) kept.outdated = false;
    for (const [row, path] of pathsOfRows(previousValues)) {
      for (const [key, kept] of this.#inRows.get(row) ?? []) {
        if (this.rowOf(path + key)) this.put(path + key, { ...kept, outdated: false });
      }
    }
  }

  /** The form has put a copy in place of its values. A draft goes along, unless its value is another now. */
  followCopy(previous: object): void {
    const isKept = (name: string) => isSame(valueUnder(previous, name), this.form.valueAt(name));
    for (const [name, kept] of this.#outsideLists) kept.outdated ||= !isKept(name);
    for (const [row, path] of this.#inRows.size ? pathsOfRows(previous) : []) {
      // Another row in this place may have the same empty value, so the whole row must be the same.
      for (const [key, kept] of this.#inRows.get(row) ?? []) if (isKept(path)) this.put(path + key, kept);
    }
  }

  /** The copy of a row, if that has the same value under a key. Otherwise the row itself. */
  #heirOf(row: object, key: string): object {
    const heir = this.#heirs.latest(row);
    return isSame(valueUnder(row, key), valueUnder(heir, key)) ? heir : row;
  }

  #place(name: string, row: object | undefined): [Map<string, KeptDraft> | undefined, string] {
    return row ? [this.#inRows.get(row), keyInRow(name)] : [this.#outsideLists, name];
  }
}
