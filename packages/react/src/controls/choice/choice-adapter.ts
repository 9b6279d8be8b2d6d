import { combine, listen } from '@fieldwright/focus/internal';
import type { Fault, Meaning } from '@fieldwright/input/internal';
import type { SyntheticEvent } from 'react';
import { focusTargetOf } from '../../core/controller/control-element.ts';
import { ValueAdapter, type ValueAdapterProps } from '../value/value-adapter.ts';
import { submitEntries } from './held-entries.tsx';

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
  /** Whether the control could have given a value that was stored. Default: any that has no fault. */
  offers?(value: T): boolean;
  /** The value is one of a list, where `false` is an answer like any other. */
  choice?: boolean;
}

type Props<T> = ValueAdapterProps<T> & { native: NativeControl<T> };

/**
 * The adapter for a checkbox, a radio group, a select or a range. React leaves the defaults of those controls as they
 * were first rendered, so a form's reset would part the screen from the state. This draws them itself.
 */
export class ChoiceAdapter<T> extends ValueAdapter<T, Props<T>> {
  /** The checkbox whose click was the last edit, and how that left it. Its `input` and `change` events are no news. */
  #clicked?: { box: HTMLInputElement; checked: boolean };
  /** The value that the markup was last rendered for. */
  #rendered?: T;

  override get falseIsAnswer(): boolean {
    return !!this.props.native.choice;
  }

  override read(value: T): Meaning<T> {
    return { ...super.read(value), fault: this.props.native.fault?.(value) };
  }

  override plainText(value: T): string {
    return this.props.native.plainText?.(value) ?? super.plainText(value);
  }

  override offers(value: T): boolean {
    const { native } = this.props;
    const held = this.normalize(value);
    return !native.fault?.(held) && (native.offers?.(held) ?? true);
  }

  override followProps(): T {
    return (this.#rendered = this.draft);
  }

  override draw(): void {
    if (this.element) this.props.native.draw(this.element, this.draft);
  }

  override listen(element: HTMLElement): () => void {
    this.readControl();
    // Apps and form libraries call `focus()` on a field's ref, and a fieldset cannot take focus.
    // Defined, not assigned: Storybook puts a setter on the prototype that would replace every element's `focus`.
    if (element.localName === 'fieldset') {
      const value: HTMLElement['focus'] = (options) =>
        HTMLElement.prototype.focus.call(focusTargetOf(element), options);
      Object.defineProperty(element, 'focus', { value, configurable: true, writable: true });
    }
    const entries = () => (this.draft === this.#rendered ? undefined : this.props.native.entries?.(this.draft));
    return combine(
      submitEntries(element, () => this.props.name, entries),
      // React hears of a checkbox or a radio by its click alone. After Back, Chromium restores one with these events.
      listen(element, 'input', (event) => this.#onEdit(event)),
      listen(element, 'change', (event) => this.#onEdit(event)),
      listen(
        element,
        'keydown',
        ({ key }) => key === 'Enter' && this.field.dispatch({ type: 'commit', cause: 'leave' }),
      ),
    );
  }

  onReactEvent = ({ nativeEvent }: SyntheticEvent): void => this.#onEdit(nativeEvent);

  /** Takes what the control shows as the person's edit. A read-only field puts its own value back. */
  #onEdit({ type, target }: Event): void {
    const element = this.element;
    if (!element) return;
    const box = target as HTMLInputElement;
    const repeatsClick = type !== 'click' && this.#clicked?.box === box && this.#clicked.checked === box.checked;
    if (!repeatsClick) this.#takeShownValue(element);
    if (type === 'click' && box.type === 'checkbox') this.#noteClick(box);
    else if (type !== 'input') this.#clicked = undefined;
    // Safari gives no focus to a checkbox or radio that is clicked, so no blur will come. `input` is a drag going on.
    const left = type !== 'input' && this.field.state.edit === 'open' && !element.matches(':focus-within');
    if (left) this.field.dispatch({ type: 'commit', cause: 'leave' });
  }

  #takeShownValue(element: HTMLElement): void {
    const before = this.shownValue;
    const value = this.props.native.read(element, before);
    if (!this.isSame(value, before)) this.pick(value);
    // A new value has been drawn already.
    if (this.shownValue === before) this.draw();
  }

  #noteClick(box: HTMLInputElement): void {
    this.#clicked = { box, checked: box.checked };
    // After its handlers, React puts back the `defaultChecked` that it last rendered, and a tick renders no row.
    queueMicrotask(() => {
      if (box.defaultChecked !== box.checked) box.defaultChecked = box.checked;
    });
  }

  /** Keeps a choice that was made before the page's script ran, or that the browser has restored. */
  override readControl(): void {
    const [element, native] = [this.element!, this.props.native];
    const found = native.read(element, this.shownValue);
    this.draw();
    // React picks a select's first row by its plain text, which `1` and `'1'` share.
    const { plainText = String } = native;
    if (found !== null && plainText(found) !== plainText(native.read(element, this.shownValue))) this.pick(found);
  }
}
