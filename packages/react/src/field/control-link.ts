/**
 * A control's ref. React takes an inline ref off and puts it back in every render, which must not end a composition or
 * restart a check. So a control is let go at once only if its field is going too.
 */
export class ControlLink {
  #element: HTMLElement | null = null;
  #joined: HTMLElement | null = null;
  #leave?: () => void;
  #live = false;

  constructor(readonly join: (element: HTMLElement) => () => void) {}

  ref = (element: HTMLElement | null): void => {
    this.#element = element;
    if (element || !this.#live) this.#settle();
    else queueMicrotask(() => this.#settle());
  };

  /** The field's effect has run. */
  resume(): void {
    this.#live = true;
    this.#settle();
  }

  /** The cleanup of that effect. It comes before the ref's when the field unmounts, and after it in a render. */
  pause = (): void => void (this.#live = false);

  #settle(): void {
    if (this.#element === this.#joined) return;
    this.#leave?.();
    this.#joined = this.#element;
    this.#leave = this.#element ? this.join(this.#element) : undefined;
  }
}
