import {
  afterPress,
  gestureNow,
  isPressed,
  type Gesture,
  type Intent,
  type Outcome,
} from '@fieldwright/input/internal';
import type { AdapterHost, AnyAdapter } from './adapter.ts';
import type { Visibility } from './control-link.ts';
import { Echoes, PATIENCE } from './echoes.ts';

/** The last value given to any app that may echo late. One debounce often serves a whole form. */
let lastSlowEmission = { time: 0 };

/**
 * An app that refuses a value looks like one that is late, so a field guesses from its earlier answers: `prompt` if they
 * came with the next render, and `late` once one has not. The guess decides when the app's value is shown, never what is
 * sent. An app that is `never-late` is not waited for.
 */
type Pace = 'unknown' | 'prompt' | 'late' | 'never-late';

interface Field<T> extends AdapterHost<T, unknown> {
  readonly control: AnyAdapter<T>;
  readonly props: { onChange?: unknown; onCommit?: unknown; value?: unknown };
  readonly binding?: unknown;
  readonly visibility: () => Visibility;
  revalidate(): void;
}

/** The emission that the app is about to answer. */
interface Question {
  /** The field gave no value, which the app may answer with a default. */
  invitesDefault: boolean;
  /** A key gave the value. A throttled app takes the first one at once. */
  isKey: boolean;
  /** A commit gave a new value. The person has not seen the app's answer, so another value must stop a submit. */
  endsEdit: boolean;
}

/** A submit that has committed the field, until it is known whether the app holds the person's value. */
interface Submit {
  /** The person expects their value to be sent: it was on screen, or the submit has waited for it. */
  countsOnEntered: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** The app's side of a controlled field: which of its values are echoes, and when its value replaces the screen's. */
export class ControlledValue<T> {
  /** The app's last value that was no answer to an edit. */
  lastGiven: T;
  /** The app's value, as last rendered. */
  #value: T;
  readonly #echoes: Echoes<T>;
  #pace: Pace;
  #hasAnsweredAtOnce = false;
  /** The person's last value. `replacedIn` is the click or Enter during which the app's value took its place. */
  #entered?: { value: T; replacedIn?: Gesture };
  /** Set while no render has come since the last emission. The next one carries the app's direct answer. */
  #awaitsDirectAnswer?: Question;
  /** The same, while that render's effects run. A form library passes a new `values` option on from an effect. */
  #isBeingAnswered?: Question;
  /** Set while the field keeps showing its own value, although the app may hold another. */
  #cancelWait?: () => void;
  #submit?: Submit;
  /** A submit has found a text that is still being looked up, and counts on the value that it will have. */
  #submitAwaitsEntry = false;

  constructor(private readonly field: Field<T>) {
    const { onChange, onCommit, value } = field.props;
    this.#value = this.lastGiven = field.state.value;
    this.#echoes = new Echoes((a, b) => field.control.isSame(a, b));
    // A form library answers at once. An app with only `onCommit` and no value may be taking entries one after another.
    if (field.binding || !(onChange ?? onCommit)) this.#pace = 'never-late';
    else this.#pace = onChange || (value ?? '') !== '' ? 'unknown' : 'prompt';
  }

  /** A submit is waiting for an echo. */
  get holdsSubmit(): boolean {
    return this.#submit?.timer !== undefined;
  }

  /** Notes the value that the app is about to be given, if there is one. */
  emit({ change, commit, edited }: Outcome<T>): void {
    const { control, state, props } = this.field;
    const report = change ?? commit;
    if (report || edited) this.#endSubmit();
    if (edited) this.#submitAwaitsEntry = false;
    if (!report) {
      // A draft can end with nothing new to report, as at the blur after an autosave. Earlier echoes are still due,
      // or the app's default for an empty draft has yet to be shown, and no render would do that.
      const hidesDefault = control.isTyped && !control.isSame(state.value, this.#value);
      if ((this.#mayBeLate || hidesDefault) && !this.#cancelWait) this.#wait();
      return;
    }
    const [value] = report;
    const { last } = this.#echoes;
    const invitesDefault = control.isTyped && control.isSame(value, control.emptyValue);
    // The value that the app holds already causes no render, and so no echo. Nor does a commit that it does not hear.
    const needsEcho = !!(change || props.onCommit) && !control.isSame(value, last ? last.value : this.#value);
    if (needsEcho) this.#echoes.expect(value, invitesDefault);
    // The app may save only now.
    else if (last && commit && props.onCommit) last.time = Date.now();
    // A commit that repeats the person's value is no news to an app that has rewritten that already.
    if (change || control.isTyped) this.#entered = { value };
    // If the field itself does not render, as when it is hidden or commits the same value, the next render may be late.
    const rendersNow = this.field.visibility() === 'shown' && (needsEcho || (change && !this.#echoes.last));
    const isKey = control.isTyped && change?.[1].reason === 'input';
    const endsEdit = control.isTyped && !!change && !!commit;
    const question = { invitesDefault: invitesDefault && !!change, isKey, endsEdit };
    if (rendersNow || this.#isPrompt) this.#awaitsDirectAnswer = question;
    if (!this.#isPrompt) lastSlowEmission = { time: needsEcho ? Date.now() : lastSlowEmission.time };
    if (this.#mayBeLate || (commit && control.isTyped)) this.#wait();
  }

  /** Takes the value of a render. Returns the intent that shows it, unless what is on screen stays. */
  receive(value: T): Intent<T, never> | undefined {
    const direct = this.#awaitsDirectAnswer;
    // `'09:05:00'` after `'09:05'` is the same time, and yet an answer. An equal object may only be a new render's copy.
    const mayBeEcho = typeof value === 'string' && value !== this.#value && this.#echoes.includes(value);
    const unchanged = !mayBeEcho && this.field.control.isSame(value, this.#value);
    this.#awaitsDirectAnswer = undefined;
    if (direct && this.field.binding) {
      this.#isBeingAnswered = direct;
      queueMicrotask(() => (this.#isBeingAnswered = undefined));
    }
    this.#value = value;
    if (unchanged) return this.#showAtRest();

    const wasAsked = !!this.#echoes.last;
    const isAnswer = this.#echoes.take(value, direct ? 'direct' : this.#isPrompt ? 'unasked' : 'late');
    if (isAnswer && !direct && this.#pace !== 'never-late') this.#pace = 'late';
    else if (direct) this.#noteDirectAnswer(value, direct.isKey);
    // With `value ?? 0`, the app answers our `null` with 0. Keep the draft: the person is still typing.
    if (!isAnswer && !(direct?.invitesDefault && this.#hasDraft)) {
      this.#stopWaiting();
      if (!wasAsked) [this.lastGiven, this.#entered] = [value, undefined];
      // A form library's `setValue` leaves the item that is being typed. For another record, it resets the field.
      const { binding, control, state } = this.field;
      const keepsEntry = !!binding && !!state.meaning.hasEntry && control.hasFocus(state.draft);
      return this.#show((wasAsked && !!direct) || keepsEntry);
    }
    if (this.#cancelWait) this.#wait();
    return this.#showAtRest();
  }

  /** Whether the value of a render is sure to replace what is on screen. */
  isNews(value: T): boolean {
    return !this.#mayBeLate && !this.field.control.isSame(value, this.#value);
  }

  /** Whether a value that the app sets now only answers the field's last change. */
  isDirectAnswer(value: T): boolean {
    const direct = this.#awaitsDirectAnswer ?? this.#isBeingAnswered;
    return (
      !!direct && (direct.invitesDefault || direct.endsEdit || this.field.control.isSame(value, this.field.state.value))
    );
  }

  /** A submit has to wait until the field knows what its text means. */
  awaitEntry(): void {
    this.#submitAwaitsEntry = true;
  }

  /** A submit has committed the field. Call this before the app hears of that commit, and `settleSubmit` after. */
  startSubmit(): void {
    const { control, state, props, binding } = this.field;
    const entered = this.#entered;
    const hasAwaitedEntry = this.#submitAwaitsEntry;
    this.#submitAwaitsEntry = false;
    // An app that keeps `value=""` takes each entry in `onCommit`.
    const takesEntries = !props.onChange && !!props.onCommit && props.value === '' && this.#pace === 'prompt';
    // A form library has the value of a hidden field before that field is rendered with it.
    const lacksProps = binding ? this.field.visibility() !== 'shown' : this.field.visibility() === 'suspended';
    if (!entered || takesEntries || lacksProps) return;
    const isJustReplaced = !!entered.replacedIn && entered.replacedIn === gestureNow();
    this.#submit ??= {
      countsOnEntered: isJustReplaced || hasAwaitedEntry || control.isSame(state.value, entered.value),
    };
  }

  /**
   * Lets a submit go on if the app holds the person's value, and has it wait while an echo is due. Otherwise the field
   * shows the app's value and says so. Returns `false` then.
   */
  settleSubmit(timeIsUp = false): boolean {
    const [submit, entered, { field }] = [this.#submit, this.#entered, this];
    if (!submit) return true;
    const isHeld = !entered || this.#echoes.isEchoOf(entered.value, this.#value);
    const timeLeft = isHeld || timeIsUp ? 0 : this.#timeLeftForEcho;
    if (timeLeft > 0) {
      submit.countsOnEntered = true;
      submit.timer ??= this.#afterPatience(timeLeft, () => this.settleSubmit(true));
      return true;
    }

    const hasWaited = this.holdsSubmit;
    const isRefused = !isHeld && submit.countsOnEntered;
    this.#endSubmit();
    if (isRefused && this.#echoes.last) this.#echoes.last.time = -Infinity;
    // A script's submit never rewrites the text that the person is typing.
    const isShown = field.control.isSame(field.state.value, this.#value);
    if (!isShown && !this.#hasDraft) field.dispatch(this.#show(true));
    if (isRefused) {
      // The next submit is another's, and sends what is on screen by then.
      entered.replacedIn = undefined;
      field.dispatch({ type: 'notAccepted' });
    } else if (hasWaited) field.revalidate();
    return !isRefused;
  }

  /** The control has gone. */
  stop(): void {
    this.#stopWaiting();
    this.#endSubmit();
  }

  get #isPrompt(): boolean {
    return this.#pace === 'prompt' || this.#pace === 'never-late';
  }

  get #mayBeLate(): boolean {
    return !this.#isPrompt && !!this.#echoes.last;
  }

  get #hasDraft(): boolean {
    return this.field.control.isTyped && this.field.state.edit !== 'none';
  }

  get #timeLeftForEcho(): number {
    const { last } = this.#echoes;
    if (!last || last.time < 0 || this.#pace === 'never-late') return 0;
    const isOnScreen = this.field.control.isSame(last.value, this.field.state.value);
    return Math.max(last.time, isOnScreen ? lastSlowEmission.time : 0) + PATIENCE - Date.now();
  }

  /** A slow app may still clear at once, or take the first key at once, so one such echo is not enough to go by. */
  #noteDirectAnswer(value: T, isKey: boolean): void {
    const { control, state } = this.field;
    if (control.isTyped && control.isSame(value, control.emptyValue)) return;
    const isEchoOfKey = isKey && control.isSame(value, state.value);
    if (this.#pace === 'unknown' && (this.#hasAnsweredAtOnce || !isEchoOfKey)) this.#pace = 'prompt';
    this.#hasAnsweredAtOnce = true;
  }

  #show(rewritesEdit: boolean): Intent<T, never> {
    const { control, state } = this.field;
    const entered = this.#entered;
    if (entered && control.isSame(state.value, entered.value)) entered.replacedIn = gestureNow();
    return { type: 'setValue', value: this.#value, rewritesEdit };
  }

  /** At rest, the field shows what the app holds. Text that gives no value stays, so that nothing typed is lost. */
  #showAtRest(): Intent<T, never> | undefined {
    const { control, state } = this.field;
    if (this.#cancelWait || this.#submit || this.#hasDraft || state.meaning.unreadable) return undefined;
    return control.isSame(state.value, this.#value) ? undefined : this.#show(true);
  }

  /** Gives the app time to echo, and a click time to cause its submit. */
  #wait(): void {
    this.#stopWaiting();
    if (this.#hasDraft) return;
    if (isPressed()) {
      this.#cancelWait = afterPress(() => this.#wait());
      return;
    }
    const emission = lastSlowEmission;
    const end = () => {
      if (this.#mayBeLate && emission !== lastSlowEmission) return this.#wait();
      this.#cancelWait = undefined;
      // A suspended field gets no props, so the echo may be waiting for it. Its next render decides.
      if (this.field.visibility() === 'suspended') return;
      // The app has had its turn, even if nothing rendered. What it gives from now on is no direct answer.
      this.#awaitsDirectAnswer = undefined;
      const intent = this.#showAtRest();
      if (intent) this.field.dispatch(intent);
    };
    const timer = setTimeout(end, this.#mayBeLate ? PATIENCE : 0);
    this.#cancelWait = () => clearTimeout(timer);
  }

  /** Calls back after some time, or waits anew if a field has meanwhile given its app another value to be slow with. */
  #afterPatience(time: number, callback: () => void): ReturnType<typeof setTimeout> {
    const since = lastSlowEmission.time;
    return setTimeout(() => {
      const timeLeft = since === lastSlowEmission.time ? 0 : this.#timeLeftForEcho;
      if (timeLeft > 0) this.#submit!.timer = this.#afterPatience(timeLeft, callback);
      else callback();
    }, time);
  }

  #stopWaiting(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
  }

  #endSubmit(): void {
    clearTimeout(this.#submit?.timer);
    this.#submit = undefined;
  }
}
