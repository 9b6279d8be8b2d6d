import { isEmpty } from './policies.test-kit.ts';

/** When an app answers `onChange`. Each answers within the time for which a submit waits. */
export const PACES = ['prompt', 'late', 'very late', 'debounced', 'throttled', 'debounced unless empty'] as const;

const DELAYS = { late: 300, 'very late': 2000, debounced: 500, throttled: 2000, 'debounced unless empty': 500 };

/** Hands values on at one of the paces. */
export class Pacer {
  #timers = new Set<ReturnType<typeof setTimeout>>();
  /** What a throttle hands on when its time is up. */
  #trailing?: { value: unknown };

  constructor(
    private readonly pace: (typeof PACES)[number],
    private readonly answer: (value: unknown) => void,
  ) {}

  get isBusy(): boolean {
    return this.#timers.size > 0;
  }

  tell(value: unknown): void {
    const { pace } = this;
    if (pace.startsWith('debounced')) this.cancel();
    if (pace === 'prompt' || (pace === 'debounced unless empty' && isEmpty(value))) this.answer(value);
    else if (pace === 'throttled') this.#throttle(value);
    // A value that has been to a server comes back as a copy.
    else this.#later(() => this.answer(structuredClone(value)));
  }

  /** Drops the answers that are still due. */
  cancel(): void {
    this.#timers.forEach((timer) => clearTimeout(timer));
    this.#timers.clear();
    this.#trailing = undefined;
  }

  #throttle(value: unknown): void {
    if (this.#timers.size) return void (this.#trailing = { value });
    this.answer(value);
    this.#later(() => {
      const trailing = this.#trailing;
      this.#trailing = undefined;
      if (trailing) this.#throttle(trailing.value);
    });
  }

  #later(act: () => void): void {
    const timer = setTimeout(() => (this.#timers.delete(timer), act()), DELAYS[this.pace]);
    this.#timers.add(timer);
  }
}
