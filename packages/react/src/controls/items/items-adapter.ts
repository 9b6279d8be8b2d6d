import { combine, isComposing, listen } from '@fieldwright/focus/internal';
import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import {
  onScreen,
  TextBox,
  type Applied,
  type CommitIntent,
  type EditorIntent,
  type Fault,
  type FieldIntent,
} from '@fieldwright/input/internal';
import type { Content, ControlAdapter, Dispatch } from '../../core/controller/adapter.ts';
import { isLocked } from '../../core/controller/control-element.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { FieldFocus } from '../../core/controller/field-focus.ts';
import { correctEntries } from '../choice/correct-entries.ts';
import type { ItemReader } from './item-reader.ts';
import { entryFormat, MOST_ITEMS, takeItems, tooManyItems } from './take-items.ts';

/** What a person can do to a list, beside what can be asked of any field. */
export type ItemsIntent<T> =
  /** Something has happened to the text in the input. */
  | { type: 'text'; intent: EditorIntent<string> }
  /** Makes items of the text. Unless it is `finished`, the person is still typing what follows the last separator. */
  | { type: 'add'; reason: ChangeReason; finished: boolean }
  /** Puts other items in the list, and perhaps other text in the input. */
  | { type: 'change'; items: T[]; text?: string; reason: ChangeReason; notice?: Issue };

const CLEAR = { type: 'fill', text: '', reason: 'escape' } as const;

type Intent<T> = ItemsIntent<T> | FieldIntent<T[]>;

/** The adapter for a list of items with an input for the next one. The value is the items; a `TextBox` holds the text. */
export class ItemsAdapter<T, Props extends ControllerProps<T[]>> implements ControlAdapter<T[], ItemsIntent<T>, Props> {
  readonly hasDrafts = false;
  shownValue: T[];
  /** What the person last added and removed, for screen readers. */
  lastChange: { added: T[]; removed: T[] } = { added: [], removed: [] };
  protected readonly box: TextBox<string>;
  input?: HTMLInputElement;
  #edited = false;
  #notice?: Issue;
  /** `failed`: text could not be added. `blocked`: text that could be an item has to wait for the person's Enter. */
  #attempt?: 'failed' | 'blocked';
  readonly #focus = new FieldFocus();
  #stopCorrecting?: () => void;

  constructor(
    protected props: Props,
    value: T[] | null | undefined,
    protected readonly dispatch: Dispatch<T[], ItemsIntent<T>>,
    public reader: ItemReader<T>,
  ) {
    this.shownValue = this.normalize(value);
    const format = entryFormat((text) => this.refusePaste(text));
    this.box = new TextBox(format, null, {}, (intent) => {
      if (intent.type !== 'commit') return dispatch({ type: 'text', intent });
      return this.#focus.isMovingInside ? {} : dispatch({ type: 'commit', cause: intent.cause });
    });
  }

  get locked(): boolean {
    return isLocked(this.props, this.input);
  }

  /** The text in the input. */
  get text(): string {
    return onScreen(this.box.state).draft.text;
  }

  get content(): Content<T[]> {
    const text = [...this.shownValue.map((item) => this.reader.textOf(item)), this.text].filter(Boolean).join(', ');
    return { value: this.shownValue, text, notice: this.box.state.notice?.issue ?? this.#notice };
  }

  get unreadableText(): string | undefined {
    return this.text.trim() ? this.text : undefined;
  }

  get edit(): 'none' | 'open' {
    return this.#edited || this.text ? 'open' : 'none';
  }

  get composing(): boolean {
    return !!this.box.state.preview;
  }

  get isTypingItem(): boolean {
    return !!this.text && this.#focus.isInside;
  }

  get fault(): Fault | undefined {
    const { reader, shownValue } = this;
    const text = this.text.trim();
    const failed = this.#attempt === 'failed';
    const ofText = text ? takeItems(reader, shownValue, reader.split(this.text, true)).issue : undefined;
    if (ofText) return { issue: ofText, urgent: failed, flagged: failed };
    if (text && this.#attempt === 'blocked')
      return { issue: issue('not-added', 'Press Enter to add “{text}”', { text }) };
    for (const item of shownValue) {
      const ofItem = reader.issueOf(item);
      if (ofItem) return { issue: ofItem };
    }
    return undefined;
  }

  /** What a native form submits. */
  get entries(): string[] {
    return this.shownValue.map((item) => this.reader.plainTextOf(item));
  }

  remove(place: number): void {
    const items = this.shownValue.filter((_, index) => index !== place);
    if (!this.locked) this.dispatch({ type: 'change', items, reason: 'clear' });
  }

  clear(): void {
    if (!this.locked) this.dispatch({ type: 'change', items: [], text: '', reason: 'clear' });
  }

  normalize(value: T[] | null | undefined): T[] {
    // A form library's empty value may be `''`.
    return Array.isArray(value) ? value : (value ?? '') === '' ? [] : [value as T];
  }

  isSame(a: T[], b: T[]): boolean {
    return a === b || (a.length === b.length && a.every((item, index) => this.reader.isSame(item, b[index]!)));
  }

  setProps(props: Props): Intent<T>[] {
    const renamed = props.name !== this.props.name;
    this.props = props;
    if (renamed) this.#correctEntries();
    // A control that is disabled loses focus without a blur event.
    return props.disabled && this.box.state.focused ? [{ type: 'text', intent: { type: 'blur' } }] : [];
  }

  connect(element: HTMLElement): () => void {
    const input = (this.input = element as HTMLInputElement);
    const disconnect = combine(
      this.#focus.watch(input, () => this.dispatch({ type: 'commit', cause: 'leave' })),
      // Capturing puts this before the text box's own listener.
      listen(input, 'keydown', this.#addOnEnter, true),
      this.box.connect(input),
      () => this.#stopCorrecting?.(),
    );
    this.#correctEntries();
    this.readControl();
    return disconnect;
  }

  readControl(): void {
    this.box.readAutofill();
  }

  prepareCommit(cause: CommitIntent<T>['cause']): void {
    this.box.catchUp({ keepComposition: cause === 'script' });
  }

  valueToCommit(): T[] | undefined {
    if (this.edit === 'none') return undefined;
    const { added, left } = takeItems(this.reader, this.shownValue, this.reader.split(this.text, true));
    return left.length ? undefined : added.length ? [...this.shownValue, ...added] : this.shownValue;
  }

  keepThroughReset(): void {
    this.box.redrawAfterReset();
  }

  restoreText(text: string): void {
    this.dispatch({ type: 'text', intent: { type: 'fill', text, reason: 'autofill' } });
    // Nobody is typing this text, so it has to count as unfinished, or a saved form would not store it again.
    this.#attempt = 'blocked';
    this.dispatch({ type: 'transform', value: this.shownValue });
  }

  apply(intent: Intent<T>): Applied<T[]> {
    switch (intent.type) {
      case 'text':
        return this.#applyToText(intent.intent);
      case 'add':
        return this.add(intent.reason, intent.finished);
      case 'change':
        [this.#notice, this.#attempt] = [intent.notice, undefined];
        return this.#change(intent.items, intent.text, intent.reason);
      case 'setValue':
        if (!intent.rewritesEdit && !this.box.state.focused && this.#isReplacedBy(intent.value)) this.#empty();
        this.shownValue = intent.value;
        return {};
      case 'reset':
        this.#edited = false;
        this.#empty();
        return { change: this.#replace(intent.value, 'reset') };
      case 'transform': {
        const change = this.#replace(intent.value, 'commit');
        return { change, commit: change };
      }
      case 'commit':
        return this.#commit(intent);
    }
  }

  /** Why a paste that leaves this text cannot be taken. */
  protected refusePaste(text: string): Issue | undefined {
    const count = this.reader.split(text, true).filter((one) => one.trim()).length;
    return count > 1 && this.shownValue.length + count > MOST_ITEMS ? tooManyItems(MOST_ITEMS) : undefined;
  }

  protected add(reason: ChangeReason, finished: boolean): Applied<T[]> {
    const { reader, shownValue } = this;
    const texts = reader.split(this.text, finished);
    const unfinished = finished ? [] : [texts.pop()!.trimStart()];
    const { added, left, repeated } = takeItems(reader, shownValue, texts);
    this.#attempt = left.length ? 'failed' : undefined;
    this.#notice =
      repeated && issue('already-added', '“{text}” is already added', { text: reader.textOf(repeated.item) });
    // Text of which nothing could be used stays exactly as it was typed.
    if (left.length && !added.length && !repeated) return {};
    const text = [...left, ...unfinished].join(reader.joiner);
    return this.#change(added.length ? [...shownValue, ...added] : shownValue, text, reason);
  }

  /** Enter adds what has been typed. Only in an empty input does it commit, and submit the form. */
  #addOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event) || this.locked) return;
    this.box.catchUp();
    if (!this.text.trim()) return;
    event.preventDefault();
    this.dispatch({ type: 'add', reason: 'input', finished: true });
  };

  #correctEntries(): void {
    const { input, props } = this;
    this.#stopCorrecting?.();
    this.#stopCorrecting = input && props.name ? correctEntries(input, props.name, () => this.entries) : undefined;
  }

  #applyToText(intent: EditorIntent<string>): Applied<T[]> {
    // Escape discards all the text. Undo brings it back.
    const discards = intent.type === 'escape' && !!this.text;
    const { edited, announce } = intent.type === 'escape' && !discards ? {} : this.box.apply(discards ? CLEAR : intent);
    const handled = discards;
    if (!edited) return { handled };
    this.#notice = undefined;
    // The error about a text that could not be added follows the keys that mend it.
    if (this.#attempt === 'blocked' || !this.fault?.urgent) this.#attempt = undefined;

    const { text, end } = this.box.state.reading.draft;
    const writes = (intent.type === 'edit' || intent.type === 'compose') && !!intent.change.text;
    const pasted = writes && intent.type === 'edit' && intent.reason === 'paste';
    // In the middle of the text the person is mending an item, which must not be taken half done.
    const endsItem = writes && end === text.length && this.reader.split(text, pasted).length > 1;
    return { ...(endsItem && this.add(pasted ? 'paste' : 'input', pasted)), edited, handled, announce };
  }

  #commit({ cause, transformed }: CommitIntent<T[]>): Applied<T[]> {
    // A refused paste stops one submit.
    const { stopsSubmit } = this.box.apply({ type: 'commit', cause });
    if (cause === 'script' && this.box.state.focused && this.text.trim()) {
      // Half a word must not become an item because an autosave ran.
      this.#attempt = 'blocked';
      return { stopsSubmit };
    }
    const { change, announce } = this.text ? this.add('commit', true) : {};
    this.#attempt = undefined;
    if (!this.#edited) return { stopsSubmit };
    this.#edited = false;
    const changeByRules = transformed && this.#replace(transformed, 'commit');
    return { change: changeByRules ?? change, commit: this.#report('commit'), announce, stopsSubmit };
  }

  #change(items: T[], text: string | undefined, reason: ChangeReason): Applied<T[]> {
    const before = this.shownValue;
    if (text !== undefined) this.setText(text);
    if (this.isSame(items, before)) return { edited: true };
    this.lastChange = {
      added: items.slice(before.length),
      removed: before.filter((item) => items.length < before.length && !items.includes(item)),
    };
    this.#edited = true;
    this.shownValue = items;
    // A form that listens to `input` has to hear of the change, which no key of the input's may have caused.
    const announce = () => this.input?.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    return { edited: true, change: this.#report(reason), announce };
  }

  /** Text that has become an item leaves the undo history, or undo would enter it twice. */
  protected setText(text: string): void {
    this.box.apply({ type: 'fill', text, reason: 'clear' });
    this.box.apply({ type: 'reset', value: text || null });
  }

  /** The app has taken every item away, as for another record. If it only adds or removes some, the text stays. */
  #isReplacedBy(items: T[]): boolean {
    const keys = new Set(items.map(this.reader.keyOf));
    return this.shownValue.length > 0 && !this.shownValue.some((item) => keys.has(this.reader.keyOf(item)));
  }

  #empty(): void {
    this.#notice = this.#attempt = undefined;
    this.box.apply({ type: 'reset', value: null });
  }

  /** Returns the change, if the items are others. */
  #replace(items: T[], reason: ChangeReason): [T[], ChangeDetails] | undefined {
    if (this.isSame(items, this.shownValue)) return undefined;
    this.shownValue = items;
    return this.#report(reason);
  }

  #report(reason: ChangeReason): [T[], ChangeDetails] {
    return [this.shownValue, { text: this.content.text, plainText: this.entries.join(','), reason }];
  }
}
