import type { EditorIntent } from '../editor/intents.ts';
import type { Outcome } from '../lifecycle/intents.ts';
import type { EditingOptions } from '../lifecycle/options.ts';
import type { EditorState } from '../editor/state.ts';
import { changeBetween, composedChange } from './change-between.ts';
import { commandOf } from './commands.ts';
import { draftOf, isActive, revealEnd, selectionIsDue, shows, type TextControl } from './text-control.ts';

/** The field that a control's events are for. */
export interface IntentTarget<T> {
  readonly state: EditorState<T>;
  readonly options: EditingOptions;
  send(intent: EditorIntent): Outcome<unknown>;
}

/**
 * `announced`: `beforeinput` has come, so the next `input` is the person's edit; autofill comes unannounced.
 * `composing`: an IME owns the text until its composition ends.
 */
type Phase = 'idle' | 'announced' | 'composing';

/** What a `keydown` tells of the edit that follows it. */
interface KeyFacts {
  numpadDecimal: boolean;
  /** Where the caret was, if the key is a phone keyboard's nameless one. */
  caret: number | null;
}

/** The key code of every key that goes through an IME, and of every key on Android. */
const IME_KEY = 229;
const DECIMAL_SIGN = /^[.,٫]$/;

const EVENTS = [
  'focus',
  'blur',
  'input',
  'change',
  'keydown',
  'paste',
  'drop',
  'beforeinput',
  'compositionstart',
  'compositionend',
] as const;

/** Turns a text control's events into intents. The browsers' quirks end here. It never writes the text. */
export class TextEvents<T> {
  phase: Phase = 'idle';
  #lastKey?: KeyFacts;
  #lastInput?: Event;
  #droppedText?: string;

  constructor(
    readonly control: TextControl,
    readonly target: IntentTarget<T>,
  ) {}

  listen(): void {
    for (const type of EVENTS) this.control.addEventListener(type, this);
    if (isActive(this.control)) this.#onFocus();
  }

  stop(): void {
    for (const type of [...EVENTS, 'wheel']) this.control.removeEventListener(type, this);
  }

  /** An `input` event is on its way through the page, so the form is about to hear of the text. */
  get duringInput(): boolean {
    return !!this.#lastInput?.eventPhase;
  }

  /** Something other than the editor has changed the text. */
  get overwritten(): boolean {
    return !shows(this.control, this.target.state.reading.draft.text);
  }

  /** Tells the editor where the person has put the caret. */
  readSelection(): void {
    const { start, end } = draftOf(this.control);
    this.#select(start, end);
  }

  /** Takes text that arrived without an edit, from autofill or a script, as a full replacement. */
  readText(): void {
    if (this.phase === 'composing' || !this.overwritten) return;
    this.target.send({ type: 'fill', text: this.control.value, reason: 'autofill' });
  }

  /** `readText`, and a commit if there is no focus, since no blur will come. */
  readAutofill(): void {
    if (this.phase === 'composing' || !this.overwritten) return;
    this.readText();
    if (!this.target.state.focused) this.#leave();
  }

  endComposition(): void {
    if (this.phase !== 'composing') return;
    this.phase = 'idle';
    this.#sendComposition('compose');
  }

  /** The text is about to be replaced. An app that rewrites each provisional value must not cut the composition short. */
  dropComposition(): void {
    if (this.phase === 'composing' && !this.duringInput) this.phase = 'idle';
  }

  handleEvent(event: Event): void {
    switch (event.type) {
      case 'focus':
        return this.#onFocus();
      case 'blur':
        return this.#onBlur();
      case 'keydown':
        return this.#onKeyDown(event as KeyboardEvent);
      case 'beforeinput':
        return this.#onBeforeInput(event as InputEvent);
      case 'input':
      case 'change':
        return this.#onInput(event as InputEvent);
      case 'paste':
        return this.#onPaste(event as ClipboardEvent);
      case 'drop':
        this.#droppedText = (event as DragEvent).dataTransfer?.getData('text/plain');
        return;
      case 'compositionstart':
        if (this.phase !== 'composing') this.readSelection();
        this.phase = 'composing';
        return;
      case 'compositionend':
        return this.endComposition();
      case 'wheel':
        return this.#onWheel(event as WheelEvent);
    }
  }

  get #editable(): boolean {
    return !this.control.readOnly && !this.control.disabled;
  }

  #select(start: number, end: number): void {
    this.target.send({ type: 'select', start, end, focused: this.#editable && isActive(this.control) });
  }

  #leave(): Outcome<unknown> {
    this.readText();
    return this.target.send({ type: 'commit', cause: 'leave' });
  }

  #sendComposition(type: 'preview' | 'compose'): void {
    const { control, target } = this;
    const change = composedChange(target.state.reading.draft, control.value, control.selectionEnd);
    target.send({ type, change, shown: draftOf(control) });
  }

  #onFocus(): void {
    // A listener that can cancel the wheel slows scrolling, so there is one only while it is wanted.
    if (this.target.options.wheel) this.control.addEventListener('wheel', this, { passive: false });
    const sendFocus = () => {
      this.readSelection();
      // Text that was typed before the page's script ran is about to be read, and must not be written over.
      if (this.target.state.focused && !this.overwritten) this.target.send({ type: 'focus' });
    };
    if (selectionIsDue(this.control)) queueMicrotask(sendFocus);
    else sendFocus();
  }

  #onBlur(): void {
    const { control } = this;
    // Going to another window, perhaps to look the number up, does not finish the edit.
    if (isActive(control) && !control.ownerDocument.hasFocus()) return;
    control.removeEventListener('wheel', this);
    this.endComposition();
    this.readText();
    this.target.send({ type: 'blur' });
    this.#leave();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { control, target } = this;
    const { selectionStart, selectionEnd } = control;
    const caret = event.keyCode === IME_KEY && selectionStart === selectionEnd ? selectionEnd : null;
    this.#lastKey = { numpadDecimal: event.code === 'NumpadDecimal', caret };
    if (this.phase === 'announced') this.phase = 'idle';

    const command = commandOf(event);
    if (!command || event.defaultPrevented || !this.#editable) return;
    if (command === 'commit' && control.localName === 'textarea') return;
    // `@fieldwright/focus` marks the regions, such as a grid, in which Up and Down move focus.
    if (typeof command === 'object' && !command.large && control.closest('[data-focus-vertical]')) return;
    this.endComposition();
    this.readSelection();
    let used: boolean | undefined;
    if (command === 'commit') used = this.#leave().stopsSubmit;
    else if (typeof command === 'object') used = target.send({ type: 'step', ...command }).handled;
    // Even with nothing to undo, the browser's own history must not run.
    else used = target.send({ type: command }).handled || command !== 'escape';
    if (used) event.preventDefault();
  }

  #onBeforeInput(event: InputEvent): void {
    if (this.phase === 'composing') return;
    const { inputType } = event;
    this.readSelection();
    // A submit can end a composition for the field while the keyboard goes on with it.
    this.phase = event.isComposing && inputType === 'insertCompositionText' ? 'composing' : 'announced';
    // Android's Backspace selects the character before the caret, and then deletes the selection.
    const { end } = this.target.state.reading.draft;
    if (inputType === 'deleteContentBackward' && end === this.#lastKey?.caret) this.#select(end, end);
    if (!inputType.startsWith('history') || !event.cancelable) return;
    event.preventDefault();
    this.phase = 'idle';
    this.#sendHistory(inputType);
  }

  #sendHistory(inputType: string): void {
    this.target.send({ type: inputType === 'historyUndo' ? 'undo' : 'redo' });
  }

  #onInput(event: InputEvent): void {
    const { inputType = '' } = event;
    const [phase, key] = [this.phase, this.#lastKey];
    this.#lastInput = event;
    this.#lastKey = undefined;
    if (phase === 'composing') {
      // Safari confirms a composition by deleting its text and inserting it again.
      if (event.type !== 'input' || inputType === 'deleteCompositionText') return;
      // Chromium selects a word to compose it again, which is no selection of the person's to replace.
      if (!this.overwritten) this.readSelection();
      return this.#sendComposition('preview');
    }
    this.phase = 'idle';
    const filledWithoutFocus = inputType === 'insertReplacementText' && !this.target.state.focused;
    if (inputType.startsWith('history')) this.#sendHistory(inputType);
    else if (phase === 'idle' || !inputType || filledWithoutFocus) this.readAutofill();
    else this.#sendEdit(inputType, key);
  }

  #sendEdit(inputType: string, key?: KeyFacts): void {
    const { control, target } = this;
    const shown = draftOf(control);
    const dropped = inputType === 'insertFromDrop';
    // A drop lands where the pointer is, and leaves what it brought selected.
    if (dropped) this.#select(control.selectionStart ?? 0, control.selectionStart ?? 0);
    const change = changeBetween(target.state.reading.draft, shown.text, control.selectionEnd, inputType);
    if (dropped) [change.text, this.#droppedText] = [this.#droppedText || change.text, undefined];
    if (key?.numpadDecimal && DECIMAL_SIGN.test(change.text)) change.kind = 'decimalKey';
    const reason = /Paste|Drop/.test(inputType) ? 'paste' : 'input';
    target.send({ type: 'edit', change, reason, shown: inputType === 'insertReplacementText' ? shown : undefined });
    if (!target.state.focused) this.#leave();
  }

  /** Left to itself, a browser turns line breaks into spaces, which would join two numbers into one. */
  #onPaste(event: ClipboardEvent): void {
    const { control, target } = this;
    const text = event.clipboardData?.getData('text/plain');
    const leftToBrowser = control.selectionStart === null || control.localName === 'textarea';
    if (!text || leftToBrowser || event.defaultPrevented || !this.#editable) return;
    event.preventDefault();
    this.endComposition();
    this.readSelection();
    const { start, end } = target.state.reading.draft;
    const change = { kind: 'insert', start, end, text } as const;
    if (target.send({ type: 'edit', change, reason: 'paste' }).edited) revealEnd(control);
  }

  #onWheel(event: WheelEvent): void {
    if (!event.deltaY || event.ctrlKey || this.phase === 'composing' || !this.#editable) return;
    this.readSelection();
    const direction = event.deltaY < 0 ? 1 : -1;
    if (this.target.send({ type: 'step', direction, large: event.shiftKey }).handled) event.preventDefault();
  }
}
