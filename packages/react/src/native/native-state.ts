import type { Issue } from '@fieldwright/formatters';
import { focusTargetOf } from '../field/field-state.ts';
import { sameData } from '../field/same-data.ts';
import { ValueState } from '../field/value-state.ts';

/** How a value is kept in a native control. */
export interface NativeControl<T, Element = HTMLElement> {
  /** The value that the control shows. `held` is the one from before. */
  read(element: Element, held: T): T;
  /** Shows a value, and makes it the control's default too, so that the browser's own reset changes nothing. */
  draw(element: Element, value: T): void;
  /** What a native form submits. Default: the value's text. */
  plainText?(value: T): string;
  /** Why the control cannot show a value. */
  fault?(value: T): { issue: Issue; urgent: boolean } | undefined;
  /** The value is one of a list, where `false` is an answer like any other. */
  choice?: boolean;
}

/**
 * A field whose value lives in a checkbox, a radio, a select or a range. React leaves the defaults of those controls
 * as they were first rendered, so a form's reset would part the screen from the state. This draws them itself.
 */
export class NativeState<T> extends ValueState<T, { native: NativeControl<T> }> {
  protected override falseIsAnswer = this.props.native.choice;

  override get fault(): { issue: Issue; urgent: boolean } | undefined {
    return this.props.native.fault?.(this.candidate);
  }

  protected override get plainText(): string {
    return this.props.native.plainText?.(this.candidate) ?? super.plainText;
  }

  /** Takes what the control shows as the person's edit. A read-only field puts its own value back. */
  take(): void {
    const value = this.props.native.read(this.element, this.candidate);
    if (!sameData(value, this.candidate)) this.setValue(value);
    this.#draw();
  }

  protected override follow(): void {
    super.follow();
    this.#draw();
  }

  protected override restart(to?: { value: T | null | undefined }): void {
    super.restart(to);
    this.#draw();
  }

  protected override bind(): () => void {
    const { element, props } = this;
    // A choice that was made before the page's script ran is kept.
    const found = props.native.read(element, this.candidate);
    this.#draw();
    // React picks a select's first row by its plain text, which `1` and `'1'` share.
    const { plainText = String } = props.native;
    if (found !== null && plainText(found) !== plainText(props.native.read(element, this.candidate)))
      this.setValue(found);
    this.#draw();

    // Apps and form libraries call `focus()` on a field's ref, and a fieldset cannot take focus.
    // Defined, not assigned: Storybook puts a setter on the prototype that would replace every element's `focus`.
    if (element.localName === 'fieldset') {
      const value: HTMLElement['focus'] = (options) =>
        HTMLElement.prototype.focus.call(focusTargetOf(element), options);
      Object.defineProperty(element, 'focus', { value, configurable: true, writable: true });
    }
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Enter' && this.leave();
    element.addEventListener('keydown', onKeyDown);
    return () => element.removeEventListener('keydown', onKeyDown);
  }

  #draw(): void {
    if (this.element) this.props.native.draw(this.element, this.candidate);
  }
}
