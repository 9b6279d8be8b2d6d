import { combine, isComposing, listen } from '@fieldwright/focus/internal';
import type { Issue } from '@fieldwright/formatters';
import type { ChangeReason } from '@fieldwright/input';
import {
  editText,
  initialState,
  setFocused,
  TextBox,
  type Completion,
  type Edit,
  type Intent,
  type Meaning,
  type Notice,
  type Outcome,
  type SavedDraft,
  type TextEdit,
  type TextIntent,
  type WriteCause,
} from '@fieldwright/input/internal';
import { Adapter } from '../../core/controller/adapter.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { FieldFocus } from '../../core/controller/field-focus.ts';
import { submitEntries } from '../choice/held-entries.tsx';
import type { ItemReader } from './item-reader.ts';
import { addText, entryText, faultOf, isSameList, withItems, withText, type ItemsDraft } from './items-draft.ts';
import { entryFormat, MOST_ITEMS, tooManyItems } from './take-items.ts';

/** `triesToAdd`: the person has ended an item, with Enter, a separator or a paste. */
export type ItemsEdit<T> = Edit<ItemsDraft<T>> & { triesToAdd?: boolean };

export type ItemsIntent<T> = Intent<T[], ItemsDraft<T>>;

/** The adapter for a list of items with an input for the next one. */
export abstract class ItemsAdapter<T, Props extends ControllerProps<T[]>> extends Adapter<T[], ItemsDraft<T>, Props> {
  abstract reader: ItemReader<T>;
  readonly #focus = new FieldFocus();
  readonly #box: TextBox<string> = new TextBox<string>({
    state: () => this.draft.entry,
    options: () => ({}),
    select: (entry) => this.field.setDraft({ ...this.draft, entry }),
    edit: (edit, intent) => this.field.dispatch(this.#editOfText(edit, intent)),
    finish: (intent) => {
      if (intent.type === 'commit') return this.#focus.isMovingInside ? {} : this.field.dispatch(intent);
      // Escape discards all the text. Undo brings it back.
      return this.text ? { ...this.#box.send({ type: 'fill', text: '', reason: 'escape' }), handled: true } : {};
    },
  });

  /** The text in the input. */
  get text(): string {
    return entryText(this.draft);
  }

  remove(place: number): void {
    const items = this.shownValue.filter((_, index) => index !== place);
    if (!this.locked) this.change(items, 'clear');
  }

  clear(): void {
    const { shownValue, reader } = this;
    const fixed = shownValue.filter((item) => reader.isFixed?.(item));
    if (!this.locked) this.change(fixed.length < shownValue.length ? fixed : shownValue, 'clear', '');
  }

  normalize(value: T[] | null | undefined): T[] {
    // A form library's empty value may be `''`.
    return Array.isArray(value) ? value : (value ?? '') === '' ? [] : [value as T];
  }

  start(items: T[]): ItemsDraft<T> {
    const format = entryFormat((text) => this.refusePaste(text));
    return { items, entry: initialState(format, null), lastChange: { added: [], removed: [] } };
  }

  read(draft: ItemsDraft<T>): Meaning<T[]> {
    const entry = entryText(draft);
    return {
      value: draft.items,
      text: [...draft.items.map((item) => this.reader.textOf(item)), entry].filter(Boolean).join(', '),
      fault: faultOf(this.reader, draft),
      hasEntry: !!entry.trim(),
      composing: !!draft.entry.preview,
    };
  }

  write(draft: ItemsDraft<T>, items: T[], cause: WriteCause): ItemsDraft<T> {
    if (cause === 'commit' && this.isSame(items, draft.items)) return draft;
    const dropsText = cause === 'reset' || (cause === 'app' && !isSameList(this.reader, draft.items, items));
    return dropsText ? withText({ ...draft, items, attempt: undefined }, '') : { ...draft, items };
  }

  override complete(draft: ItemsDraft<T>, goesOn: boolean): Completion<ItemsDraft<T>> {
    // Half a word must not become an item because an autosave ran.
    if (goesOn) return { draft: { ...draft, attempt: 'blocked' } };
    const added = entryText(draft) ? addText(this.reader, draft, true) : { draft };
    return { ...added, draft: { ...added.draft, attempt: undefined } };
  }

  plainText(items: T[]): string {
    return this.#entriesOf(items).join(',');
  }

  override hasFocus(): boolean {
    return this.#focus.isInside;
  }

  override isSame(a: T[], b: T[]): boolean {
    return a === b || (a.length === b.length && a.every((item, index) => this.reader.isSame(item, b[index]!)));
  }

  override followProps(): ItemsDraft<T> {
    const { draft } = this;
    // A control that is disabled loses focus without a blur event.
    return this.props.disabled && draft.entry.focused ? { ...draft, entry: setFocused(draft.entry, false) } : draft;
  }

  override listen(element: HTMLElement): () => void {
    const stop = combine(
      this.#focus.watch(element, () => this.field.dispatch({ type: 'commit', cause: 'leave' })),
      // Capturing puts this before the text box's own listener.
      listen(element, 'keydown', this.#addOnEnter, true),
      this.#box.connect(element as HTMLInputElement),
      submitEntries(
        element,
        () => this.props.name,
        () => this.#entriesOf(this.shownValue),
      ),
    );
    this.readControl();
    return stop;
  }

  override readControl(): void {
    this.#box.readAutofill();
  }

  override prepare(intent: ItemsIntent<T>): void {
    this.#box.prepare(intent);
  }

  override draw(before: ItemsDraft<T>, intent: ItemsIntent<T>, outcome: Outcome<T[]>): (() => void) | void {
    const announce = this.#box.draw(before.entry, intent, outcome);
    const isByPerson = outcome.change && (intent.type === 'edit' || intent.type === 'commit');
    if (announce || !isByPerson || this.#box.duringInput) return announce;
    // A form that listens to `input` has to hear of the change, which no key of the input's has caused.
    return () => this.element?.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  override keepThroughReset(): void {
    this.#box.redrawAfterReset();
  }

  override save(): SavedDraft | undefined {
    return this.field.state.meaning.hasEntry ? { status: 'unreadable', text: this.text } : undefined;
  }

  override load({ status, text }: SavedDraft): void {
    if (status !== 'unreadable' || !text) return;
    const edit = editText(this.draft.entry, { type: 'fill', text, reason: 'autofill' }, {});
    // Unless the person is still typing it, the text has to count as unfinished.
    const attempt = this.hasFocus() ? undefined : 'blocked';
    this.field.dispatch({ ...edit, draft: { ...this.draft, entry: edit.draft, attempt }, besideValue: true });
  }

  /** Puts other items in the list, and perhaps other text in the input, as the person's edit. */
  protected change(items: T[], reason: ChangeReason, text?: string, notice?: Notice): void {
    const listed = withItems({ ...this.draft, attempt: undefined }, items);
    const draft = text === undefined ? listed : withText(listed, text);
    this.field.dispatch({ type: 'edit', draft, reason, notice, edited: true, besideValue: items === this.shownValue });
  }

  /** The edit that makes items of a draft's text. */
  protected add(before: ItemsDraft<T>, reason: ChangeReason, finished: boolean): ItemsEdit<T> {
    const { draft, notice } = addText(this.reader, before, finished);
    const [edited, besideValue] = [draft.entry !== before.entry, draft.items === before.items];
    return { type: 'edit', draft, reason, notice, edited, besideValue, triesToAdd: true };
  }

  /** Why a paste that leaves this text cannot be taken. */
  protected refusePaste(text: string): Issue | undefined {
    const count = this.reader.split(text, true).filter((one) => one.trim()).length;
    return count > 1 && this.shownValue.length + count > MOST_ITEMS ? tooManyItems(MOST_ITEMS) : undefined;
  }

  #entriesOf(items: T[]): string[] {
    return items.map((item) => this.reader.plainTextOf(item));
  }

  /** Enter adds what has been typed. Only in an empty input does it commit, and submit the form. */
  #addOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event) || this.locked) return;
    this.#box.catchUp();
    if (!this.text.trim()) return;
    event.preventDefault();
    this.field.dispatch(this.add(this.draft, 'input', true));
  };

  /** What an edit of the input's text does to the whole field. */
  #editOfText(edit: TextEdit<string>, intent: TextIntent): ItemsEdit<T> {
    const draft = { ...this.draft, entry: edit.draft };
    if (!edit.edited) return { ...edit, draft };
    // The error about a text that could not be added follows the keys that mend it.
    if (draft.attempt && (draft.attempt === 'blocked' || !this.read(draft).fault?.urgent)) draft.attempt = undefined;

    const { text, end } = draft.entry.reading.draft;
    const writes = (intent.type === 'edit' || intent.type === 'compose') && !!intent.change.text;
    const pasted = writes && edit.reason === 'paste';
    // In the middle of the text the person is mending an item, which must not be taken half done.
    const endsItem = writes && end === text.length && this.reader.split(text, pasted).length > 1;
    if (!endsItem) return { ...edit, draft, besideValue: true };
    return { ...this.add(draft, pasted ? 'paste' : 'input', pasted), edited: true, typed: true };
  }
}
