import type { FieldElement, FieldEvent, FieldHandle } from '@fieldwright/input/internal';
import { focusTargetOf } from './control-element.ts';
import type { FieldController } from './controller.ts';
import { renderNow } from './render-now.ts';

/** What a form sees of a controller. `FieldHandle` describes each member. */
export class Handle<T = unknown> implements FieldHandle {
  constructor(
    protected readonly field: FieldController<T>,
    readonly element: FieldElement,
  ) {}

  get bound(): boolean {
    return !!this.field.binding;
  }

  get verdict(): FieldHandle['verdict'] {
    const { validation, props } = this.field;
    if (this.awaitsApp || validation.validity.pending) return 'pending';
    return validation.validity.valid || props.readOnly ? 'valid' : 'invalid';
  }

  get awaitsApp(): boolean {
    return this.field.awaitsRender || !!this.field.app?.holdsSubmit;
  }

  get keepsRules(): boolean {
    return this.field.validation.submitsWaiting > 0;
  }

  commit(byScript: boolean): boolean {
    return this.field.commitForSubmit(byScript ? 'script' : 'submit');
  }

  validate(resumed: boolean): void {
    this.field.validation.showsErrors = true;
    this.field.revalidate(!resumed);
  }

  /** Starts afresh from a value. Default: the field's own default. */
  reset(value?: unknown): void {
    this.field.reset(value as T | undefined);
  }

  discardEdits(): void {
    // The app may have just reset its own state, which is then the value to keep.
    renderNow(() => {});
    const { props, app } = this.field;
    this.field.reset(props.defaultValue === undefined ? app?.lastGiven : props.defaultValue);
  }

  keepRules(): () => void {
    const { validation } = this.field;
    validation.submitsWaiting++;
    return () => void validation.submitsWaiting--;
  }

  focus(): void {
    focusTargetOf(this.element).focus();
  }

  readControl(): void {
    this.field.control.readControl();
  }

  subscribe(listener: (event: FieldEvent) => void): () => void {
    const { subscribers } = this.field;
    subscribers.add(listener);
    return () => void subscribers.delete(listener);
  }
}
