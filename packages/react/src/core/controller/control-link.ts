/** A `hidden` field is in a hidden `<Activity>`, and still gets props. A `suspended` one gets none. */
export type Visibility = 'shown' | 'hidden' | 'suspended';

/**
 * A control's ref. React also takes a ref off a control that stays: in every render if the ref is written inline, and
 * while an `<Activity>` or a `<Suspense>` hides it. Neither may end a composition, restart a check or drop a rule. So a
 * control is let go only when its field unmounts or its element has left the page.
 */
export class ControlLink {
  /** What React last gave the ref. */
  #given: HTMLElement | null = null;
  #connected: HTMLElement | null = null;
  #disconnect?: () => void;
  #unmounted = false;
  #hasEffect = false;

  constructor(private readonly connect: (element: HTMLElement) => () => void) {}

  /** React has taken the ref off a control that is still connected. */
  get hidden(): boolean {
    return !this.#given && !!this.#connected;
  }

  get visibility(): Visibility {
    if (!this.hidden) return 'shown';
    return this.#hasEffect ? 'suspended' : 'hidden';
  }

  /** Called from a `useEffect` and its cleanup. An `<Activity>` cleans it up, and a `<Suspense>` leaves it running. */
  noteEffect(running: boolean): void {
    this.#hasEffect = running;
  }

  ref = (element: HTMLElement | null): void => {
    this.#given = element;
    if (element || this.#unmounted) this.update();
    else queueMicrotask(() => this.releaseIfRemoved());
  };

  /** The field has mounted. Returns what to call when it unmounts, which comes before React takes the ref off. */
  mount(): () => void {
    this.#unmounted = false;
    return () => {
      this.#unmounted = true;
      // The ref of a hidden field is off already, and is not called again.
      if (this.hidden) queueMicrotask(() => this.#unmounted && this.update());
    };
  }

  /** Connects the element that the ref holds now, in place of any other. */
  update(): void {
    if (this.#given === this.#connected) return;
    this.#disconnect?.();
    this.#connected = this.#given;
    this.#disconnect = this.#given ? this.connect(this.#given) : undefined;
  }

  /** React 18 does not tell a field that unmounts while a `<Suspense>` hides it. */
  releaseIfRemoved(): void {
    if (this.hidden && !this.#connected!.isConnected) this.update();
  }
}
