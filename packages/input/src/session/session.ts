import type { Change, Draft, Format, Refusal } from '@fieldwright/formatters';
import { draftAt, editTextOf, plainEdit, plainTextOf, sameValue } from '@fieldwright/formatters/internal';
import { History } from './history.ts';
import { clamped, cleared, reverted, type Notice } from './notices.ts';
import type { ChangeDetails, ChangeReason, EditingOptions, InvalidText, ValueListeners } from './options.ts';
import { applyChange, applyComposition, isMisread, readAgain, readTyped, writeValue, type Reading } from './reading.ts';

export interface SessionOptions<T> extends EditingOptions, ValueListeners<T | null> {
  /** Called after anything changed, before the value leaves. Without a reason, the person did not cause it. */
  onUpdate?(reason?: ChangeReason): void;
  /** Has the last word on a value that is being committed. */
  transform?(value: T | null): T | null;
}

const EMPTY = /* @__PURE__ */ draftAt('');

/** The life of one text box, without a DOM: its draft, its undo history, and when its value leaves. */
export class Session<T> {
  /** The text on screen and what it means. */
  reading: Reading<T>;
  /** The value that the app was last given, or gave. */
  value: T | null;
  notice?: Notice;
  /** Edited since the last commit. */
  dirty = false;
  focused = false;
  /** Puts the draft on screen. */
  draw?: () => void;
  /** Ends an open composition before something else changes the text. With `keep`, what it wrote is entered first. */
  interrupt?: (keep: boolean) => void;

  #committed: Reading<T>;
  #history = new History<Reading<T>>();
  /** Where the last typed letter ended. Letters that follow each other are undone together. */
  #wordEnd?: number;
  /** Shows whether a new format spells values another way. */
  #sample: T | null;
  #reported: InvalidText | null = null;

  constructor(
    public format: Format<T>,
    value: T | null,
    public options: SessionOptions<T>,
  ) {
    this.reading = this.#committed = writeValue(format, value, EMPTY, false);
    this.value = this.#sample = value;
  }

  /** The person's text gives no value. */
  get unreadable(): boolean {
    return this.reading.typed && !!this.reading.issue;
  }

  /** What a form's data holds. `form.submit()` asks for no commit, so an edit that waits for one counts already. */
  get sendable(): T | null {
    return this.options.commit === 'blur' && !this.unreadable ? this.reading.value : this.value;
  }

  /** Shows a value from the app. One that `rewrites` the edit under way is part of it, and no state to go back to. */
  setValue(value: T | null, rewrites = false): void {
    if (!sameValue(this.format, value, this.value)) this.interrupt?.(false);
    this.reading = this.#write((this.value = value));
    this.dirty &&= this.focused;
    if (!rewrites || !this.dirty) this.#committed = this.reading;
    this.notice = undefined;
    this.#history = new History();
    this.#update();
  }

  /** Starts afresh from a value. */
  reset(value: T | null): void {
    this.interrupt?.(false);
    this.dirty = false;
    this.setValue(value);
  }

  /** Takes another format. A draft stays as it is, unless the new format would give its text another meaning. */
  setFormat(format: Format<T>): void {
    const [old, before] = [this.format, this.reading];
    if (format === old) return;
    this.format = format;
    const respelled = editTextOf(old, this.#sample) !== editTextOf(format, this.#sample);
    if (respelled) this.#history = new History();
    const reread = before.typed && readAgain(format, before, !this.dirty);
    if (reread && isMisread(old, before, reread)) return void (this.dirty = false);
    const keepsText =
      reread && (before.issue || sameValue(format, reread.value, before.value) || (!respelled && reread.issue));
    this.reading = keepsText ? reread : this.#write(before.value);
    // Text that was out of range may be a value now. The next commit hands it over.
    if (keepsText && !sameValue(format, reread.value, before.value)) this.dirty = true;
    if (this.reading.draft.text !== before.draft.text || this.reading.issue?.message !== before.issue?.message)
      this.#update();
  }

  /** Notes where the person put the caret. */
  select(start: number, end: number): void {
    this.reading = { ...this.reading, draft: { ...this.reading.draft, start, end } };
  }

  edit(change: Change, reason: ChangeReason = 'input'): void {
    const { draft } = this.reading;
    const next = applyChange(this.format, draft, change, this.options.invalidKeys === 'allow');
    if ('refused' in next) return this.#refuse(next, change.kind === 'insert' ? 'paste' : 'key', reason);
    if (draft.text && change.end - change.start >= draft.text.length) this.notice = undefined;
    const letter = change.kind === 'key' && /\p{L}/u.test(change.text);
    this.#enter(next, reason, letter && change.start === this.#wordEnd && change.start === change.end);
    if (letter && next.text !== draft.text) this.#wordEnd = next.end;
  }

  /** Enters what a composition wrote. */
  compose(change: Change): void {
    const { draft } = this.reading;
    const unchanged = plainEdit(draft, change).text === draft.text;
    const next = unchanged ? draft : applyComposition(this.format, draft, change, this.options.invalidKeys === 'allow');
    // Blur may be what ended it, and would take a key's refusal away unseen.
    if ('refused' in next) this.#refuse(next, 'paste', 'input');
    else this.#enter(next, 'input');
  }

  /** Reports the value that a composition would give, and leaves the draft alone. `text` is on screen meanwhile. */
  preview(change: Change, text: string): void {
    // Android reopens a word as soon as the caret touches it, which is no edit.
    if (!this.dirty && text === this.reading.draft.text) return;
    const next = applyComposition(this.format, this.reading.draft, change, true);
    const { value, issue } = readTyped(this.format, 'refused' in next ? plainEdit(this.reading.draft, change) : next);
    this.dirty = true;
    if (this.#leavesNow(issue)) this.#emit(value, 'input', text);
  }

  /** Replaces the whole text, as autofill does. What cannot be read is kept with its error: nobody saw a refusal. */
  fill(text: string, reason: ChangeReason = 'autofill'): void {
    this.interrupt?.(false);
    const next = applyChange(this.format, EMPTY, { kind: 'insert', start: 0, end: 0, text }, true);
    this.notice = 'refused' in next ? { issue: next.refused, cause: 'paste' } : undefined;
    if ('refused' in next) this.#update();
    else this.#enter(text ? next : EMPTY, reason);
  }

  /** Tells whether the format had something to step. */
  step(direction: 1 | -1, large = false): boolean {
    this.interrupt?.(true);
    const { draft } = this.focused || this.reading.typed ? this.reading : this.#write(this.value, true);
    const next = this.format.step?.(draft, direction, large);
    if (next) this.#enter(next, 'step');
    return !!next;
  }

  travel(direction: 'undo' | 'redo'): void {
    const reading = this.#history.travel(direction, this.reading);
    if (reading) this.#restore(reading, direction);
  }

  /** Goes back to the last commit. Tells whether there was an edit to give up. */
  escape(): boolean {
    if (!this.dirty) return false;
    this.#history.record(this.reading);
    this.#restore(this.#committed, 'escape');
    this.dirty = false;
    this.#update();
    return true;
  }

  /** Finishes the edit. Tells whether that corrected the text, so that a submit should wait for the person to see it. */
  commit(): boolean {
    if (!this.dirty) return false;
    const { format, options, reading } = this;
    const { text } = reading.draft;
    let final = reading.typed ? readAgain(format, reading, true) : reading;
    let notice: Notice | undefined;
    if (!final.issue || !final.typed) {
      if (reading.typed && reading.wrong) notice = clamped(format.format(final.value));
      final = this.#write(options.transform ? options.transform(final.value) : final.value);
    } else if (options.invalidText === 'revert') [final, notice] = [this.#write(this.#committed.value), reverted(text)];
    else if (options.invalidText === 'clear') [final, notice] = [this.#write(null), cleared(text)];

    if (notice) {
      this.#history.record(reading);
      this.notice = notice;
    }
    this.reading = this.#committed = final;
    this.dirty = false;
    const changed = !sameValue(format, final.value, this.value);
    this.value = final.value;
    this.#update('commit');
    if (changed) this.#emit(final.value, 'commit');
    this.options.onCommit?.(final.value, this.details(final.value, 'commit'));
    return !!notice;
  }

  /** Swaps between the text at rest and the text for editing. */
  setFocused(focused: boolean): void {
    this.focused = focused;
    if (!focused && this.notice?.cause === 'key') this.notice = undefined;
    if (!this.reading.typed) this.reading = this.#write(this.reading.value);
    this.#update();
  }

  details(value: T | null, reason: ChangeReason, text = this.reading.draft.text): ChangeDetails {
    return { text, plainText: plainTextOf(this.format, value), reason };
  }

  #write(value: T | null, editing = this.focused): Reading<T> {
    return writeValue(this.format, value, this.reading.draft, editing);
  }

  #refuse({ refused }: Refusal, cause: Notice['cause'], reason: ChangeReason): void {
    this.notice = { issue: refused, cause };
    // A composition has reported a provisional value, which is taken back.
    this.#take(this.reading, reason, false);
  }

  #enter(draft: Draft, reason: ChangeReason, sameStep = false): void {
    if (this.notice?.cause !== 'key' || !draft.text) this.notice = undefined;
    const reading = readTyped(this.format, draft);
    const changed = draft.text !== this.reading.draft.text;
    if (changed && !sameStep) this.#history.record(this.reading);
    // Backspace on a symbol changes nothing, and must not round a value that has more digits than are shown.
    this.#take(changed || this.reading.typed ? reading : { ...this.reading, draft }, reason, changed);
  }

  #restore({ draft, typed, value }: Reading<T>, reason: ChangeReason): void {
    this.notice = undefined;
    this.#take(
      typed ? readTyped(this.format, draft) : writeValue(this.format, value, draft, this.focused),
      reason,
      true,
    );
  }

  #take(reading: Reading<T>, reason: ChangeReason, changed: boolean): void {
    this.reading = reading;
    this.#wordEnd = undefined;
    this.dirty ||= changed;
    const leaves =
      this.#leavesNow(reading.typed && reading.issue) &&
      (changed || !sameValue(this.format, reading.value, this.value));
    if (leaves) this.value = reading.value;
    this.#update(changed ? reason : undefined);
    if (leaves) this.#emit(reading.value, reason);
  }

  #leavesNow(issue: unknown): boolean {
    return this.options.commit !== 'blur' && !(issue && this.options.invalidText === 'revert');
  }

  #emit(value: T | null, reason: ChangeReason, text?: string): void {
    this.value = value;
    this.options.onChange?.(value, this.details(value, reason, text));
  }

  #update(reason?: ChangeReason): void {
    const { draft, issue, value, typed } = this.reading;
    this.#sample = value ?? this.#sample;
    this.draw?.();
    this.options.onUpdate?.(reason);
    const invalid = issue && typed ? { text: draft.text, issue } : null;
    if (invalid?.text === this.#reported?.text && invalid?.issue.message === this.#reported?.issue.message) return;
    this.#reported = invalid;
    this.options.onInvalidText?.(invalid);
  }
}
