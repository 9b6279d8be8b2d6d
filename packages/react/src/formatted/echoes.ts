const MOST_PENDING = 100;

/** The values that a field has emitted and its owner has not yet given back. */
export class Echoes<T> {
  /** The owner has given back a value that was no longer the latest. */
  lagging = false;
  #pending: T[] = [];

  constructor(readonly same: (a: T, b: T) => boolean) {}

  get waiting(): boolean {
    return this.#pending.length > 0;
  }

  /** `held` is the owner's value now. Emitting it again causes no render, and so no echo. */
  emit(value: T, held: T): void {
    const last = this.waiting ? (this.#pending.at(-1) as T) : held;
    if (!this.same(value, last) && this.#pending.push(value) > MOST_PENDING) this.#pending.shift();
  }

  /** Tells whether a value is an echo. An echo retires the emissions before it, and any other value all of them. */
  hear(value: T): boolean {
    const index = this.#pending.findIndex((pending) => this.same(pending, value));
    this.#pending.splice(0, index < 0 ? Infinity : index + 1);
    this.lagging ||= this.waiting;
    return index >= 0;
  }
}
