import { isByScript, mayMoveFocus } from '@fieldwright/input/internal';

/** One submit, from its start to the end of the app's handler. Create it in the event that starts the submit. */
export class Submission {
  /** No click or Enter caused the submit, so the person may still be typing. */
  readonly byScript = isByScript();
  readonly movesFocus = mayMoveFocus(document.body, this.byScript);
  /** What had focus at the start, until the person leaves it. */
  focused: HTMLElement | undefined;
  /** The person has edited the form since the start. */
  edited = false;
  /** Nothing is sent, and the submit counts neither as a success nor as a failure. */
  givenUp = false;
  /** Validation is over, so nothing gives the submit up any more. */
  decided = false;
  ended = false;
  /** Resolves when the submit is given up. */
  readonly whenGivenUp: Promise<undefined>;
  /** Set for react-hook-form's own `handleSubmit`. Resolves when the fields have their verdicts. */
  reviewed?: Promise<void>;
  /** The next call of the resolver is this submit's. Any other is for something else, such as `isValid`. */
  awaitsResolver = false;
  #wake!: (nothing: undefined) => void;

  /** `onSuccess` is chosen at the start, since the app's handler may unmount the form. */
  constructor(readonly onSuccess: () => void) {
    this.whenGivenUp = new Promise((resolve) => (this.#wake = resolve));
    this.focused = (document.activeElement as HTMLElement | null) ?? undefined;
    this.focused?.addEventListener('blur', this.#onBlur);
  }

  giveUp(): void {
    if (this.decided) return;
    this.givenUp = true;
    this.#wake(undefined);
  }

  end(): void {
    this.ended = true;
    this.focused?.removeEventListener('blur', this.#onBlur);
  }

  #onBlur = (): void => {
    // Some browsers blur a control when it is disabled.
    if (this.focused?.matches(':disabled')) return;
    this.focused?.removeEventListener('blur', this.#onBlur);
    this.focused = undefined;
  };
}
