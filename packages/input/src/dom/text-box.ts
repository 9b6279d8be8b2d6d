import type { Format } from '@fieldwright/formatters';
import { sameValue } from '@fieldwright/formatters/internal';
import { applyIntent } from '../editor/editor.ts';
import type { EditorIntent, Outcome } from '../editor/intents.ts';
import type { EditingOptions, InvalidText } from '../editor/options.ts';
import { initialState, invalidTextOf, type EditorState } from '../editor/state.ts';
import { forgetGesture } from '../form/gesture.ts';
import { afterPress, isPressed } from '../form/press.ts';
import { writeDraft, type TextControl } from './text-control.ts';
import { TextEvents, type IntentTarget } from './text-events.ts';
import { warnOfWrongType } from './warn-of-wrong-type.ts';

/** An intent's outcome, and what tells the page of it. The field runs that with its other callbacks. */
export interface Applied<T> extends Outcome<T> {
  /** Fires the `input` event that the browser did not, as after a step. It comes after `onChange`. */
  announce?(): void;
}

export interface TextBoxOptions extends EditingOptions {
  /** Names the type of value that the format takes, for a warning in development: "a number". */
  valueType?: string;
}

/** These do not start from an event of the control's, so the editor may not know where the caret is. */
const FROM_OUTSIDE = /* @__PURE__ */ new Set(['setValue', 'setFormat', 'transform', 'commit']);

/** Holds an editor's state, and keeps a text control showing it. `attach` and the React fields are built on it. */
export class TextBox<T> implements IntentTarget<T> {
  state: EditorState<T>;
  #events?: TextEvents<T>;
  /** A commit corrected the text during the click that is still going on. */
  #correctedDuringClick = false;
  #reportedText: InvalidText | null = null;

  /** `dispatch` takes an intent through the whole field, whose first step is `apply`. */
  constructor(
    format: Format<T>,
    value: T | null,
    public options: TextBoxOptions,
    readonly dispatch: (intent: EditorIntent<T>) => Outcome<unknown>,
  ) {
    this.state = initialState(format, value);
    warnOfWrongType(this.state.reading, this.options.valueType);
  }

  /** Starts to listen to a control. Returns the way to stop. */
  connect(control: TextControl): () => void {
    const events = (this.#events = new TextEvents(control, this));
    events.listen();
    return () => {
      events.stop();
      this.#events = undefined;
    };
  }

  /** A move of the caret concerns the editor alone. */
  send(intent: EditorIntent<T>): Outcome<unknown> {
    if (intent.type !== 'select') return this.dispatch(intent);
    this.state = applyIntent(this.state, intent, this.options).state;
    return {};
  }

  /** Takes in text that the browser put there without an event, as it may before the page's script has run. */
  readAutofill(): void {
    this.#events?.readAutofill();
  }

  /** Brings the editor up to date with the control, before a commit or a step that no key of the control's caused. */
  catchUp({ keepComposition = false } = {}): void {
    if (!keepComposition) this.#events?.endComposition();
    this.#events?.readText();
  }

  /** The first two steps of a field: the editor answers the intent, and the control is written. */
  apply(intent: EditorIntent<T>): Applied<T | null> {
    const events = this.#events;
    const { type } = intent;
    if (FROM_OUTSIDE.has(type) && events?.phase === 'idle' && this.state.focused && !events.overwritten) {
      events.readSelection();
    }
    const before = this.state;
    const { state, ...outcome } = applyIntent(before, intent, this.options);
    const applied: Applied<T | null> = outcome;
    this.state = state;
    if (outcome.edited) forgetGesture();

    const givesOtherValue = type === 'setValue' && !sameValue(state.format, intent.value, before.value);
    if (type === 'fill' || type === 'reset' || givesOtherValue) events?.dropComposition();
    // Text that the editor did not change is left alone: it may be autofill that has yet to fire its event.
    const keepsText = !before.preview && state.reading.draft.text === before.reading.draft.text;
    if (!(keepsText && FROM_OUTSIDE.has(type))) applied.announce = this.#write(intent, outcome);
    if (type === 'commit') applied.stopsSubmit = this.#stopsSubmit(intent.cause === 'leave', outcome);
    if (type === 'setValue' || type === 'reset') warnOfWrongType(this.state.reading, this.options.valueType);
    return applied;
  }

  /** Calls `onInvalidText` if there is news for it. */
  reportInvalidText = (): void => {
    const [was, now] = [this.#reportedText, invalidTextOf(this.state)];
    if (was?.text === now?.text && was?.issue.message === now?.issue.message) return;
    this.#reportedText = now;
    this.options.onInvalidText?.(now);
  };

  /** Shows the draft in a control that the browser has emptied or reset. */
  redraw(): void {
    const { reading, focused } = this.state;
    // An edit can stay announced, since Enter in an input fires `beforeinput` and no `input`.
    if (!this.#events || this.#events.phase === 'composing') return;
    const { control } = this.#events;
    // Until a script or a person writes to it, a control follows its default text, and a textarea then loses its caret.
    control.value = reading.draft.text;
    writeDraft(control, reading.draft, focused, false);
  }

  /** Keeps text and caret through the browser's reset, which comes next. */
  redrawAfterReset(): void {
    if (this.#events?.phase !== 'composing' && !this.#events?.overwritten) this.#events?.readSelection();
    // The reset is over before a microtask if a script asked for it, and otherwise after.
    queueMicrotask(() => this.redraw());
    const { reading } = this.state;
    // The app may answer before the browser resets. An edit that the person has begun since needs no redraw.
    setTimeout(() => (this.state.reading === reading || this.state.edit === 'none') && this.redraw());
  }

  /** Returns the way to tell the page of the new text, if no `input` event of the browser's does. */
  #write(intent: EditorIntent<T>, { edited, change }: Outcome<T | null>): (() => void) | undefined {
    const events = this.#events;
    if (!events || events.phase === 'composing') return undefined;
    const { control, duringInput } = events;
    const { reading, focused } = this.state;
    const byPerson = intent.type !== 'reset' && !!(edited || change);
    const unannounced = byPerson && !duringInput && control.value !== reading.draft.text;
    writeDraft(control, reading.draft, focused, byPerson || duringInput);
    if (!unannounced) return undefined;
    const inputType = intent.type === 'edit' ? 'insertFromPaste' : '';
    return () => control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }));
  }

  /** A click on Submit commits at mousedown, by taking focus away, and submits only after mouseup. */
  #stopsSubmit(leaving: boolean, { stopsSubmit }: Outcome<unknown>): boolean {
    if (stopsSubmit && leaving && isPressed()) {
      this.#correctedDuringClick = true;
      afterPress(() => setTimeout(() => (this.#correctedDuringClick = false)));
    }
    return stopsSubmit || this.#correctedDuringClick;
  }
}
