import type { EditorIntent } from '@fieldwright/input/internal';
import { escapeOnButton } from '../calendar/escape-on-button.ts';
import { FieldFocus } from '../calendar/field-focus.ts';
import type { Dispatch } from '../field/adapter.ts';
import { TextAdapter, type TextAdapterProps } from '../formatted/text-adapter.ts';

/** The adapter for a text whose edit goes on while focus is on the field's button or in its popup. */
export class PickerTextAdapter extends TextAdapter<string> {
  readonly #focus: FieldFocus;
  readonly #dispatch: Dispatch<string | null, EditorIntent<string>>;

  constructor(
    props: TextAdapterProps<string>,
    value: string | null | undefined,
    dispatch: Dispatch<string | null, EditorIntent<string>>,
  ) {
    const focus = new FieldFocus();
    super(props, value, (intent) => (intent.type === 'commit' && focus.isMovingInside ? {} : dispatch(intent)));
    this.#focus = focus;
    this.#dispatch = dispatch;
  }

  override connect(element: HTMLElement): () => void {
    const stopWatching = this.#focus.watch(element, () => this.#dispatch({ type: 'commit', cause: 'leave' }));
    const stopEscape = escapeOnButton(element, () => this.#dispatch({ type: 'escape' }));
    const disconnect = super.connect(element);
    return () => {
      stopWatching();
      stopEscape();
      disconnect();
    };
  }
}
