/**
 * The last step of a field: telling others. Callbacks wait here until the editor, the DOM and validation agree, so
 * whatever a callback causes is a new intent that finds the earlier one finished. Its own callbacks go to the back.
 */
export class CallbackQueue {
  #waiting: (() => void)[] = [];
  #running = false;

  add(callback: (() => void) | undefined): void {
    if (callback) this.#waiting.push(callback);
  }

  /** A callback is running. */
  get running(): boolean {
    return this.#running;
  }

  run(): void {
    if (!this.#running) this.flush();
  }

  /** Runs what is waiting even from inside a callback. A submit that a callback starts cannot wait for it to return. */
  flush(): void {
    const wasRunning = this.#running;
    this.#running = true;
    try {
      while (this.#waiting.length) this.#waiting.shift()!();
    } finally {
      this.#running = wasRunning;
    }
  }
}
