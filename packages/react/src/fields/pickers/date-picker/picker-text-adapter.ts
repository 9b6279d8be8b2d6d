import { combine } from '@fieldwright/focus/internal';
import type { Outcome } from '@fieldwright/input/internal';
import { TextAdapter, type TextFieldIntent } from '../../../controls/text/text-adapter.ts';
import { FieldFocus } from '../../../core/controller/field-focus.ts';
import { escapeOnButton } from '../../../parts/calendar/escape-on-button.ts';

/** The adapter for a text whose edit goes on while focus is on the field's button or in its popup. */
export class PickerTextAdapter extends TextAdapter<string> {
  readonly #focus = new FieldFocus();

  override hasFocus(): boolean {
    return this.#focus.isInside;
  }

  override listen(element: HTMLElement): () => void {
    return combine(
      this.#focus.watch(element, () => this.field.dispatch({ type: 'commit', cause: 'leave' })),
      escapeOnButton(element, () => this.field.dispatch({ type: 'escape' })),
      super.listen(element),
    );
  }

  protected override onFinish(intent: TextFieldIntent<string>): Outcome<unknown> {
    return intent.type === 'commit' && this.#focus.isMovingInside ? {} : super.onFinish(intent);
  }
}
