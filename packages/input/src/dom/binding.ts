import type { Change } from '@fieldwright/formatters';
import { afterPress, isPressed } from '../form/press.ts';
import type { Session } from '../session/session.ts';
import { changeBetween, composedChange } from './change-between.ts';
import { commandOf } from './commands.ts';
import { isActive, revealEnd, selectionIsDue, shows, writeDraft, type TextControl } from './text-control.ts';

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

/** Translates a control's events into a session's edits, and draws the session's draft. */
export class Binding<T> {
  /** A commit corrected the text during the click that is still going on. */
  #corrected = false;
  /** `beforeinput` has announced an edit. Autofill comes without it. */
  #announced = false;
  #composing = false;
  /** The composition's last `input` event. */
  #composed?: Event;
  /** Where the caret was when a phone's keyboard sent its nameless key. */
  #caretAtKey?: number | null;
  #numpadDecimal = false;
  #dropped?: string;

  /** `onCommit` is told of every blur and Enter, also where nothing was edited. */
  constructor(
    readonly control: TextControl,
    readonly session: Session<T>,
    readonly onCommit?: (cause: 'blur' | 'enter') => void,
  ) {
    for (const type of EVENTS) control.addEventListener(type, this);
    session.draw = () => {
      if (!this.#composing) writeDraft(control, session.reading.draft, session.focused);
    };
    session.interrupt = (keep) => {
      if (keep) this.#endComposition();
      // An owner that rewrites the provisional value, to capitals say, must not cut every composition short.
      else if (!this.#composed?.eventPhase) this.#composing = false;
    };
    if (isActive(control)) this.#focus();
  }

  release(): void {
    for (const type of [...EVENTS, 'wheel']) this.control.removeEventListener(type, this);
    this.session.draw = this.session.interrupt = undefined;
  }

  /** Finishes the edit. Tells whether a correction should stop the submit that caused it. */
  commit(): boolean {
    this.#endComposition();
    // A script may have written to the control without any event.
    if (this.#overwritten) this.session.fill(this.control.value);
    const corrected = this.session.commit();
    // A click on Submit commits at mousedown, by taking focus away, and submits only after mouseup.
    if (corrected && isPressed()) {
      this.#corrected = true;
      afterPress(() => setTimeout(() => (this.#corrected = false)));
    }
    return corrected || this.#corrected;
  }

  /** Takes the control's text as a full replacement, if it is not the draft's. */
  adopt(): void {
    if (!this.#overwritten) return;
    this.session.fill(this.control.value);
    if (!this.session.focused) this.#finish('blur');
  }

  handleEvent(event: Event): void {
    switch (event.type) {
      case 'focus':
        return this.#focus();
      case 'blur':
        return this.#blur();
      case 'keydown':
        return this.#key(event as KeyboardEvent);
      case 'beforeinput':
        return this.#beforeInput(event as InputEvent);
      case 'input':
      case 'change':
        return this.#input(event as InputEvent);
      case 'paste':
        return this.#paste(event as ClipboardEvent);
      case 'drop':
        this.#dropped = (event as DragEvent).dataTransfer?.getData('text/plain');
        return;
      case 'compositionstart':
        if (!this.#composing) this.#readSelection();
        this.#composing = true;
        return;
      case 'compositionend':
        return this.#endComposition();
      case 'wheel':
        return this.#wheel(event as WheelEvent);
    }
  }

  get #editable(): boolean {
    return !this.control.readOnly && !this.control.disabled;
  }

  get #overwritten(): boolean {
    return !shows(this.control, this.session.reading.draft.text);
  }

  #readSelection(): void {
    const { selectionStart, selectionEnd, value } = this.control;
    this.session.focused = this.#editable && isActive(this.control);
    this.session.select(selectionStart ?? value.length, selectionEnd ?? value.length);
  }

  get #composition(): Change {
    return composedChange(this.session.reading.draft, this.control.value, this.control.selectionEnd);
  }

  /** Makes an edit that covers more than the caret's place. If the format leaves its text alone, so is the caret. */
  #keepingCaret(edit: () => void): void {
    const { control, session } = this;
    const { value, selectionStart, selectionEnd } = control;
    edit();
    if (control.value !== value || selectionStart === null) return;
    session.select(selectionStart, selectionEnd!);
    session.draw?.();
  }

  #finish(cause: 'blur' | 'enter'): boolean {
    const corrected = this.commit();
    this.onCommit?.(cause);
    return corrected;
  }

  #focus(): void {
    const { control, session } = this;
    // A listener that can cancel the wheel slows scrolling, so there is one only while it is wanted.
    if (session.options.wheel) control.addEventListener('wheel', this, { passive: false });
    if (selectionIsDue(control)) queueMicrotask(() => this.#swapText());
    else this.#swapText();
  }

  #swapText(): void {
    const { session } = this;
    this.#readSelection();
    // Text that was typed before the page's script ran is about to be adopted, and must not be drawn over.
    if (session.focused && !this.#overwritten) session.setFocused(true);
  }

  #blur(): void {
    const { control, session } = this;
    // Going to another window, perhaps to look the number up, does not finish the edit.
    if (isActive(control) && !control.ownerDocument.hasFocus()) return;
    control.removeEventListener('wheel', this);
    this.#endComposition();
    session.setFocused(false);
    this.#finish('blur');
  }

  #key(event: KeyboardEvent): void {
    const { session, control } = this;
    this.#numpadDecimal = event.code === 'NumpadDecimal';
    this.#announced = false;
    this.#caretAtKey =
      event.keyCode === 229 && control.selectionStart === control.selectionEnd ? control.selectionEnd : null;
    const command = commandOf(event);
    if (!command || event.defaultPrevented || !this.#editable) return;
    if (command === 'commit' && control.localName === 'textarea') return;
    this.#endComposition();
    this.#readSelection();
    let used = true;
    if (command === 'commit') used = this.#finish('enter');
    else if (command === 'escape') used = session.escape();
    else if (typeof command === 'string') session.travel(command);
    else used = session.step(command.step, command.large);
    if (used) event.preventDefault();
  }

  #beforeInput(event: InputEvent): void {
    if (this.#composing) return;
    this.#readSelection();
    this.#announced = true;
    // A submit by script ends a composition for the field, but the keyboard goes on with it.
    this.#composing = event.isComposing && event.inputType === 'insertCompositionText';
    // Android's Backspace selects the character before the caret, and then deletes the selection.
    const { end } = this.session.reading.draft;
    if (event.inputType === 'deleteContentBackward' && end === this.#caretAtKey) this.session.select(end, end);
    if (!event.inputType.startsWith('history') || !event.cancelable) return;
    event.preventDefault();
    this.#announced = false;
    this.session.travel(event.inputType === 'historyUndo' ? 'undo' : 'redo');
  }

  #input(event: InputEvent): void {
    const { session, control } = this;
    const { inputType = '' } = event;
    const [announced, numpadDecimal] = [this.#announced, this.#numpadDecimal];
    this.#announced = this.#numpadDecimal = false;
    this.#caretAtKey = null;
    if (this.#composing) {
      // Safari confirms a composition by deleting its text and inserting it again.
      if (event.type !== 'input' || inputType === 'deleteCompositionText') return;
      this.#composed = event;
      // Chromium selects a word to compose it again, which is no selection of the person's to replace.
      if (!this.#overwritten) this.#readSelection();
      session.preview(this.#composition, control.value);
    } else if (inputType.startsWith('history')) {
      session.draw?.();
      session.travel(inputType === 'historyUndo' ? 'undo' : 'redo');
    } else if (!announced || !inputType || (inputType === 'insertReplacementText' && !session.focused)) this.adopt();
    else this.#edit(inputType, numpadDecimal);
  }

  #edit(inputType: string, numpadDecimal: boolean): void {
    const { session, control } = this;
    const dropped = inputType === 'insertFromDrop';
    // A drop lands where the pointer is, and leaves what it brought selected.
    if (dropped) session.select(control.selectionStart ?? 0, control.selectionStart ?? 0);
    const change = changeBetween(session.reading.draft, control.value, control.selectionEnd, inputType);
    if (dropped) [change.text, this.#dropped] = [this.#dropped || change.text, undefined];
    if (numpadDecimal && /^[.,٫]$/.test(change.text)) change.kind = 'decimalKey';
    if (inputType === 'insertReplacementText') this.#keepingCaret(() => session.edit(change));
    else session.edit(change, /Paste|Drop/.test(inputType) ? 'paste' : 'input');
    if (!session.focused) this.#finish('blur');
  }

  /** Left to itself, a browser turns line breaks into spaces, which would join two numbers into one. */
  #paste(event: ClipboardEvent): void {
    const { control, session } = this;
    const text = event.clipboardData?.getData('text/plain');
    const native = control.selectionStart === null || control.localName === 'textarea';
    if (!text || native || event.defaultPrevented || !this.#editable) return;
    event.preventDefault();
    this.#endComposition();
    this.#readSelection();
    const { start, end, text: before } = session.reading.draft;
    session.edit({ kind: 'insert', start, end, text }, 'paste');
    if (control.value === before) return;
    revealEnd(control);
    control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertFromPaste' }));
  }

  #endComposition(): void {
    if (!this.#composing) return;
    this.#composing = this.#announced = false;
    this.#keepingCaret(() => this.session.compose(this.#composition));
  }

  #wheel(event: WheelEvent): void {
    if (!event.deltaY || event.ctrlKey || this.#composing || !this.#editable) return;
    this.#readSelection();
    if (this.session.step(event.deltaY < 0 ? 1 : -1, event.shiftKey)) event.preventDefault();
  }
}
