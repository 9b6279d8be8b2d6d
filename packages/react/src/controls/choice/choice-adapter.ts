import type { Applied, Fault, FieldIntent } from '@fieldwright/input/internal';
import type { SyntheticEvent } from 'react';
import type { Content, ControlAdapter, Dispatch } from '../../core/controller/adapter.ts';
import { focusTargetOf } from '../../core/controller/control-element.ts';
import { sameData } from '../../core/controller/same-data.ts';
import { ValueAdapter, type PickIntent, type ValueAdapterProps } from '../value/value-adapter.ts';
import { correctEntries } from './correct-entries.ts';

/** How a value is kept in a native control. */
export interface NativeControl<T, Element = HTMLElement> {
  /** The value that the control shows. `held` is the one from before. */
  read(element: Element, held: T): T;
  /** Shows a value, and makes it the control's default too, so that the browser's own reset changes nothing. */
  draw(element: Element, value: T): void;
  /** What a native form submits. Default: the value's text. */
  plainText?(value: T): string;
  /** A native form's entries for a value. Only a control that has `HeldEntries` needs this. */
  entries?(value: T): string[];
  /** Why the control cannot show a value. */
  fault?(value: T): Fault | undefined;
  /** The value is one of a list, where `false` is an answer like any other. */
  choice?: boolean;
}

type Props<T> = ValueAdapterProps<T> & { native: NativeControl<T> };

const EVENTS = ['input', 'change', 'keydown'];

/**
 * The adapter for a checkbox, a radio group, a select or a range. React leaves the defaults of those controls as they
 * were first rendered, so a form's reset would part the screen from the state. This draws them itself.
 */
export class ChoiceAdapter<T> implements ControlAdapter<T, PickIntent<T>, Props<T>> {
  readonly hasDrafts = false;
  readonly pick: (value: T) => void;
  #held: ValueAdapter<T>;
  #native: NativeControl<T>;
  #name?: string;
  #element?: HTMLElement;
  /** Set from a change of value until the render that draws it. */
  #stopCorrecting?: () => void;
  /** The checkbox whose click was the last edit, and how that left it. Its `input` and `change` events are no news. */
  #clicked?: { box: HTMLInputElement; checked: boolean };

  constructor(
    props: Props<T>,
    value: T | null | undefined,
    private readonly dispatch: Dispatch<T, PickIntent<T>>,
  ) {
    this.#native = props.native;
    this.#name = props.name;
    this.#held = new ValueAdapter(props, value, dispatch, (held) => this.#native.plainText?.(held));
    this.pick = this.#held.pick;
  }

  get falseIsAnswer(): boolean | undefined {
    return this.#native.choice;
  }

  get content(): Content<T> {
    return this.#held.content;
  }

  get shownValue(): T {
    return this.#held.shownValue;
  }

  get edit(): 'none' | 'open' {
    return this.#held.edit;
  }

  get fault(): Fault | undefined {
    return this.#native.fault?.(this.shownValue);
  }

  offers(value: T): boolean {
    return !this.#native.fault?.(this.normalize(value));
  }

  normalize(value: T | null | undefined): T {
    return this.#held.normalize(value);
  }

  isSame(a: T, b: T): boolean {
    return this.#held.isSame(a, b);
  }

  valueToCommit(): T | undefined {
    return this.#held.valueToCommit();
  }

  apply(intent: PickIntent<T> | FieldIntent<T>): Applied<T> {
    const before = this.shownValue;
    const applied = this.#held.apply(intent);
    this.#draw();
    if (this.shownValue !== before) this.#correctEntriesUntilRender();
    return applied;
  }

  setProps(props: Props<T>): never[] {
    this.#native = props.native;
    this.#name = props.name;
    this.#endCorrection();
    this.#draw();
    return this.#held.setProps(props);
  }

  connect(element: HTMLElement): () => void {
    this.#element = element;
    const disconnect = this.#held.connect(element);
    this.readControl();
    // Apps and form libraries call `focus()` on a field's ref, and a fieldset cannot take focus.
    // Defined, not assigned: Storybook puts a setter on the prototype that would replace every element's `focus`.
    if (element.localName === 'fieldset') {
      const value: HTMLElement['focus'] = (options) =>
        HTMLElement.prototype.focus.call(focusTargetOf(element), options);
      Object.defineProperty(element, 'focus', { value, configurable: true, writable: true });
    }
    for (const type of EVENTS) element.addEventListener(type, this);
    return () => {
      for (const type of EVENTS) element.removeEventListener(type, this);
      disconnect();
      this.#endCorrection();
      this.#element = undefined;
    };
  }

  /** React hears of a checkbox or a radio by its click alone. After Back, Chromium restores one with these events. */
  handleEvent(event: Event): void {
    if (event.type !== 'keydown') this.#onEdit(event);
    else if ((event as KeyboardEvent).key === 'Enter') this.dispatch({ type: 'commit', cause: 'leave' });
  }

  onReactEvent = ({ nativeEvent }: SyntheticEvent): void => this.#onEdit(nativeEvent);

  /** Takes what the control shows as the person's edit. A read-only field puts its own value back. */
  #onEdit({ type, target }: Event): void {
    const element = this.#element;
    if (!element) return;
    const box = target as HTMLInputElement;
    const repeatsClick = type !== 'click' && this.#clicked?.box === box && this.#clicked.checked === box.checked;
    if (!repeatsClick) this.#takeShownValue(element);
    if (type === 'click' && box.type === 'checkbox') this.#noteClick(box);
    else if (type !== 'input') this.#clicked = undefined;
    // Safari gives no focus to a checkbox or radio that is clicked, so no blur will come. `input` is a drag going on.
    const left = type !== 'input' && this.edit === 'open' && !element.matches(':focus-within');
    if (left) this.dispatch({ type: 'commit', cause: 'leave' });
  }

  #takeShownValue(element: HTMLElement): void {
    const before = this.shownValue;
    const value = this.#native.read(element, before);
    if (!sameData(value, before)) this.pick(value);
    // A new value has been drawn already.
    if (this.shownValue === before) this.#draw();
  }

  #noteClick(box: HTMLInputElement): void {
    this.#clicked = { box, checked: box.checked };
    // After its handlers, React puts back the `defaultChecked` that it last rendered, and a tick renders no row.
    queueMicrotask(() => {
      if (box.defaultChecked !== box.checked) box.defaultChecked = box.checked;
    });
  }

  /** Keeps a choice that was made before the page's script ran, or that the browser has restored. */
  readControl(): void {
    const [element, native] = [this.#element!, this.#native];
    const found = native.read(element, this.shownValue);
    this.#draw();
    // React picks a select's first row by its plain text, which `1` and `'1'` share.
    const { plainText = String } = native;
    if (found !== null && plainText(found) !== plainText(native.read(element, this.shownValue))) this.pick(found);
  }

  #correctEntriesUntilRender(): void {
    const { entries } = this.#native;
    if (!entries || !this.#element || !this.#name) return;
    this.#stopCorrecting ??= correctEntries(this.#element, this.#name, () => entries(this.shownValue));
  }

  #endCorrection(): void {
    this.#stopCorrecting?.();
    this.#stopCorrecting = undefined;
  }

  #draw(): void {
    if (this.#element) this.#native.draw(this.#element, this.shownValue);
  }
}
