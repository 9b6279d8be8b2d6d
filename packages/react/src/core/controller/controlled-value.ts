import { afterPress, isPressed, type Applied, type FieldIntent } from '@fieldwright/input/internal';
import type { ControlAdapter } from './adapter.ts';
import type { Visibility } from './control-link.ts';

const MOST_PENDING = 100;

/** How long a field waits for an app that may echo late, in milliseconds. After that, the app has refused the value. */
const PATIENCE = 2500;

/** Counts the values given to apps that may echo late. One debounce often serves a whole form. */
let slowEmissions = 0;

/** A value that the app has been given and has not echoed. */
interface Emission<T> {
  value: T;
  /** The field was empty or unfinished, which an app may answer with a value of its own: `value ?? 0`. */
  invitesDefault: boolean;
  time: number;
}

/**
 * An app that refuses a value looks like one that is late, so a field goes by its earlier answers: `prompt` if they
 * came with the next render, and `late` once one has not. An app that is `never-late` is not waited for.
 */
type Pace = 'unknown' | 'prompt' | 'late' | 'never-late';

/** A form library answers at once. An app with only `onCommit` and no value may be taking entries one after another. */
export function firstPace(
  { onChange, onCommit, value }: { onChange?: unknown; onCommit?: unknown; value?: unknown },
  bound: boolean,
): Pace {
  if (bound || !(onChange ?? onCommit)) return 'never-late';
  return onChange || (value ?? '') !== '' ? 'unknown' : 'prompt';
}

type Control<T> = Omit<ControlAdapter<T>, 'apply' | 'setProps'>;

/** The app's side of a controlled field: which of its values are echoes, and when its value replaces the screen's. */
export class ControlledValue<T> {
  /** The app's last value that was no answer to an edit. */
  lastGiven: T;
  /** The app's value, as last rendered. */
  #value: T;
  #pending: Emission<T>[] = [];
  /** Set while no render has come since the last emission. The next one carries the app's direct answer. */
  #awaitsDirectAnswer?: Pick<Emission<T>, 'invitesDefault'>;
  /** Set while the field keeps showing its own value, although the app may hold another. */
  #cancelWait?: () => void;

  /** `onRefused` gets the intent that shows the app's value, when a wait for an echo has been in vain. */
  constructor(
    private readonly control: Control<T>,
    private pace: Pace,
    private readonly onRefused: (intent: FieldIntent<T>) => void,
    private readonly visibility: () => Visibility,
  ) {
    this.#value = this.lastGiven = control.content.value;
  }

  /** Notes the value that the app is about to be given, if there is one. */
  emit({ change, commit }: Applied<T>): void {
    const { control } = this;
    const report = change ?? commit;
    if (!report) {
      // A draft can end with nothing new to report, as at the blur after an autosave. Earlier echoes are still due,
      // or the app's default for an empty draft has yet to be shown, and no render would do that.
      const hidesDefault = control.hasDrafts && !control.isSame(control.content.value, this.#value);
      if ((this.#mayBeLate || hidesDefault) && !this.#cancelWait) this.#wait();
      return;
    }
    const [value] = report;
    const invitesDefault = control.hasDrafts && control.isSame(value, control.normalize(null));
    // The value that the app holds already causes no render, and so no echo.
    const needsEcho = !control.isSame(value, (this.#pending.at(-1) ?? { value: this.#value }).value);
    if (needsEcho && this.#pending.push({ value, invitesDefault, time: Date.now() }) > MOST_PENDING) {
      this.#pending.shift();
    }
    // If the field itself does not render, as when it is hidden or commits the same value, the next render may be late.
    const rendersNow = this.visibility() === 'shown' && (needsEcho || (change && !this.#pending.length));
    if (rendersNow || this.#isPrompt) {
      this.#awaitsDirectAnswer = { invitesDefault: invitesDefault && !!change };
    }
    if (!this.#isPrompt) slowEmissions++;
    if (this.#mayBeLate || (commit && control.hasDrafts)) this.#wait();
  }

  /** Takes the value of a render. Returns the intent that shows it, unless what is on screen stays. */
  receive(value: T): FieldIntent<T> | undefined {
    const direct = this.#awaitsDirectAnswer;
    // `'09:05:00'` after `'09:05'` is the same time, and yet an answer. An equal object may only be a new render's copy.
    const mayBeEcho = typeof value === 'string' && value !== this.#value && this.#indexOf(value) >= 0;
    const unchanged = !mayBeEcho && this.control.isSame(value, this.#value);
    this.#awaitsDirectAnswer = undefined;
    this.#value = value;
    if (unchanged) return this.#showAtRest();

    const answering = this.#pending.length > 0;
    const echoed = this.#indexOfEchoed(value, !!direct);
    if (echoed >= 0 && !direct && this.pace !== 'never-late') this.pace = 'late';
    else if (direct && this.pace === 'unknown') this.pace = 'prompt';
    // An echo retires the emissions before it, and any other value all of them.
    this.#pending.splice(0, echoed < 0 ? Infinity : echoed + 1);
    // An app that held nothing has no echo to give for an unfinished text, and may still answer with its default.
    if (echoed < 0 && !(direct?.invitesDefault && this.#hasDraft)) {
      this.stopWaiting();
      if (!answering) this.lastGiven = value;
      return { type: 'setValue', value, rewritesEdit: answering };
    }
    if (this.#cancelWait) this.#wait();
    return this.#showAtRest();
  }

  /** Whether the value of a render is sure to replace what is on screen. */
  isNews(value: T): boolean {
    return !this.#mayBeLate && !this.control.isSame(value, this.#value);
  }

  stopWaiting(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
  }

  get #isPrompt(): boolean {
    return this.pace === 'prompt' || this.pace === 'never-late';
  }

  get #mayBeLate(): boolean {
    return !this.#isPrompt && this.#pending.length > 0;
  }

  get #hasDraft(): boolean {
    return this.control.hasDrafts && this.control.edit !== 'none';
  }

  #indexOf(value: T): number {
    return this.#pending.findIndex((emission) => this.control.isSame(emission.value, value));
  }

  /** The emission that a value gives back, or that it is the app's default for. */
  #indexOfEchoed(value: T, direct: boolean): number {
    const pending = this.#pending;
    const index = this.#indexOf(value);
    if (index >= 0) return index;
    // A direct answer is to the last emission. A late one is to the first, since answers come in order.
    if (direct) return pending.at(-1)?.invitesDefault ? pending.length - 1 : -1;
    if (this.#isPrompt) return -1;
    return pending.findIndex(({ invitesDefault, time }) => invitesDefault && Date.now() - time < PATIENCE);
  }

  /** At rest, the field shows what the app holds. Text that gives no value stays, so that nothing typed is lost. */
  #showAtRest(): FieldIntent<T> | undefined {
    const { control } = this;
    if (this.#cancelWait || this.#hasDraft || control.unreadableText !== undefined) return undefined;
    if (control.isSame(control.content.value, this.#value)) return undefined;
    return { type: 'setValue', value: this.#value, rewritesEdit: true };
  }

  /** Gives the app time to echo, and a click time to cause its submit. */
  #wait(): void {
    this.stopWaiting();
    if (this.#hasDraft) return;
    if (isPressed()) {
      this.#cancelWait = afterPress(() => this.#wait());
      return;
    }
    const emissions = slowEmissions;
    const end = () => {
      if (this.#mayBeLate && emissions !== slowEmissions) return this.#wait();
      this.#cancelWait = undefined;
      // A suspended field gets no props, so the echo may be waiting for it. Its next render decides.
      if (this.visibility() === 'suspended') return;
      // The app has had its turn, even if nothing rendered. What it gives from now on is no direct answer.
      this.#awaitsDirectAnswer = undefined;
      const intent = this.#showAtRest();
      if (intent) this.onRefused(intent);
    };
    const timer = setTimeout(end, this.#mayBeLate ? PATIENCE : 0);
    this.#cancelWait = () => clearTimeout(timer);
  }
}
