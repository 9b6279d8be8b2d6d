import { storedText, writeStored, type StorageArea } from './stored.ts';

/** What a key holds: its stored text, or a value that was set in this page since that text last changed. */
export type Holding = string | null | { value: unknown; text: string | null };

interface Watch {
  listeners: Set<() => void>;
  edit?: Extract<Holding, object>;
}

/** Only the keys that a component is showing, so nothing outlives its readers and a server keeps nothing. */
const watches = new Map<string, Watch>();

/** One key of a web storage, as a store for React. Slots of the same key share what they hold. */
export class Slot {
  readonly #id: string;

  constructor(
    readonly area: StorageArea,
    readonly key: string,
  ) {
    this.#id = `${area}:${key}`;
  }

  subscribe = (listener: () => void): (() => void) => {
    const watch = watches.get(this.#id) ?? { listeners: new Set() };
    watches.set(this.#id, watch);
    watch.listeners.add(listener);
    // Only other tabs cause this event. A key of `null` is `clear()`.
    const onStorage = ({ key }: StorageEvent) => (key === null || key === this.key) && listener();
    window.addEventListener('storage', onStorage);
    return () => {
      window.removeEventListener('storage', onStorage);
      watch.listeners.delete(listener);
      if (!watch.listeners.size) watches.delete(this.#id);
    };
  };

  read = (): Holding => {
    const text = storedText(this.area, this.key);
    const watch = watches.get(this.#id);
    if (watch?.edit && watch.edit.text !== text) watch.edit = undefined;
    return watch?.edit ?? text;
  };

  /** The page holds the value whether or not there is `data` to store for it, and whether or not the storage takes it. */
  write(value: unknown, data: unknown): { error: unknown } | undefined {
    const failure = data === undefined ? undefined : writeStored(this.area, this.key, data);
    const watch = watches.get(this.#id);
    if (watch) watch.edit = { value, text: storedText(this.area, this.key) };
    for (const listener of [...(watch?.listeners ?? [])]) listener();
    return failure;
  }
}
