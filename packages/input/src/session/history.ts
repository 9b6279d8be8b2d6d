const MOST_STEPS = 200;

/** Undo and redo. When it is full, the first state stays, so undoing everything always leads back to the start. */
export class History<State> {
  #past: State[] = [];
  #future: State[] = [];

  record(state: State): void {
    if (this.#past.push(state) > MOST_STEPS) this.#past.splice(1, 1);
    this.#future = [];
  }

  /** Trades the present state for the one before or after it, if there is one. */
  travel(direction: 'undo' | 'redo', present: State): State | undefined {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    if (from.length) to.push(present);
    return from.pop();
  }
}
