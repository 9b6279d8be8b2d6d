import { sameValue } from '@fieldwright/formatters/internal';
import { editText } from '../editor/editor.ts';
import type { EditorIntent, TextEdit, TextIntent } from '../editor/intents.ts';
import type { EditorState } from '../editor/state.ts';
import { forgetGesture } from '../form/gesture.ts';
import type { Intent, Outcome } from '../lifecycle/intents.ts';
import type { EditingOptions } from '../lifecycle/options.ts';
import { writeDraft, type TextControl } from './text-control.ts';
import { TextEvents, type IntentTarget } from './text-events.ts';

/** The field that a text box is part of. It holds the box's state, as its draft or within it. */
export interface TextBoxOwner<T> {
  state(): EditorState<T>;
  options(): EditingOptions;
  /** Takes a move of the caret, which concerns nothing else. */
  select(state: EditorState<T>): void;
  /** Takes an edit through the whole field. `intent` is what caused it. */
  edit(edit: TextEdit<T>, intent: TextIntent): Outcome<unknown>;
  /** Takes a commit or an Escape through the whole field. */
  finish(intent: Exclude<EditorIntent, TextIntent>): Outcome<unknown>;
}

/** Listens to one text control, and keeps it showing an editor's state. `attach` and the React fields are built on it. */
export class TextBox<T> implements IntentTarget<T> {
  #events?: TextEvents<T>;

  constructor(private readonly owner: TextBoxOwner<T>) {}

  get state(): EditorState<T> {
    return this.owner.state();
  }

  get options(): EditingOptions {
    return this.owner.options();
  }

  /** An `input` event of the browser's is on its way through the page. */
  get duringInput(): boolean {
    return !!this.#events?.duringInput;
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

  send(intent: EditorIntent): Outcome<unknown> {
    if (intent.type === 'commit' || intent.type === 'escape') return this.owner.finish(intent);
    const edit = editText(this.state, intent, this.options);
    // The notice would quote a part of the password.
    if (edit.notice && edit.reason !== 'paste' && this.#events?.control.type === 'password') edit.notice.more = [];
    if (intent.type !== 'select') return { handled: edit.handled, ...this.owner.edit(edit, intent) };
    this.owner.select(edit.draft);
    return {};
  }

  /** Takes in text that the browser put there without an event, as it may before the page's script has run. */
  readAutofill(): void {
    this.#events?.readAutofill();
  }

  /** Takes in the control's text, before a commit or a step that no key of the control's caused. */
  catchUp({ keepComposition = false } = {}): void {
    if (!keepComposition) this.#events?.endComposition();
    this.#events?.readText();
  }

  /** Takes in the control's selection, which the person may have moved since its last event. */
  readCaret(): void {
    const events = this.#events;
    if (events?.phase === 'idle' && this.state.focused && !events.overwritten) events.readSelection();
  }

  /** Brings the state up to date with the control before an intent. One that brings its own draft needs none of that. */
  prepare(intent: Intent<unknown, unknown>): void {
    if (intent.type === 'commit') this.catchUp({ keepComposition: intent.cause === 'script' });
    if (!('draft' in intent)) this.readCaret();
  }

  /**
   * Writes the control after an intent. Returns the way to tell the page of the new text, if no `input` event of the
   * browser's does, as after a step.
   */
  draw(before: EditorState<T>, intent: Intent<unknown, unknown>, outcome: Outcome<unknown>): (() => void) | undefined {
    const [events, { state }] = [this.#events, this];
    if (!events || state === before) return undefined;
    const { reading, preview, focused, format } = state;
    const isReset = intent.type === 'reset';
    const keepsText = reading.draft.text === before.reading.draft.text;
    if (outcome.edited) forgetGesture();
    const endsPreview = before.preview && !sameValue(format, reading.value, before.preview.value);
    if (!preview && (isReset || outcome.edited || !keepsText || endsPreview)) events.dropComposition();
    // Text that the editor did not change is left alone: it may be autofill that has yet to fire its event.
    const isPersonsAct = intent.type === 'edit' || intent.type === 'escape';
    if (events.phase === 'composing' || (keepsText && !before.preview && !isPersonsAct && !isReset)) return undefined;

    const { control, duringInput } = events;
    const byPerson = !isReset && !!(outcome.edited || outcome.change);
    const unannounced = byPerson && !duringInput && control.value !== reading.draft.text;
    writeDraft(control, reading.draft, focused, byPerson || duringInput);
    if (!unannounced) return undefined;
    const inputType = intent.type === 'edit' && intent.reason === 'paste' ? 'insertFromPaste' : '';
    return () => control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }));
  }

  /** Shows the text in a control that the browser has emptied or reset. */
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
    setTimeout(() => (this.state.reading === reading || this.state.reading.origin !== 'typed') && this.redraw());
  }
}
