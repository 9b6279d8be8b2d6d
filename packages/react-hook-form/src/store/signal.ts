/** Tells listeners that something has changed. `subscribe` and `count` suit `useSyncExternalStore`. */
export class Signal {
  #count = 0;
  #listeners = new Set<() => void>();

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  count = (): number => this.#count;

  emit(): void {
    this.#count++;
    for (const listener of [...this.#listeners]) listener();
  }
}
