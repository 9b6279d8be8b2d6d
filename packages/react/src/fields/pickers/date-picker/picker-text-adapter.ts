import type { EditorIntent } from '@fieldwright/input/internal';
import { escapeOnButton } from '../../../parts/calendar/escape-on-button.ts';
import { FieldFocus } from '../../../core/controller/field-focus.ts';
import type { Dispatch } from '../../../core/controller/adapter.ts';
import { isLocked } from '../../../core/controller/control-element.ts';
import { TextAdapter, type TextAdapterProps } from '../../../controls/text/text-adapter.ts';

/** The adapter for a text whose edit goes on while focus is on the field's button or in its popup. */
export class PickerTextAdapter extends TextAdapter<string> {
  readonly #focus: FieldFocus;
  readonly #dispatch: Dispatch<string | null, EditorIntent<string>>;
  #input?: HTMLInputElement;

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

  override setProps(props: TextAdapterProps<string>): EditorIntent<string>[] {
    const intents = super.setProps(props);
    if (intents.length && this.unreadableText !== undefined) queueMicrotask(() => this.#reportLateValue(props));
    return intents;
  }

  override connect(element: HTMLElement): () => void {
    this.#input = element as HTMLInputElement;
    const stopWatching = this.#focus.watch(element, () => this.#dispatch({ type: 'commit', cause: 'leave' }));
    const stopEscape = escapeOnButton(element, () => this.#dispatch({ type: 'escape' }));
    const disconnect = super.connect(element);
    return () => {
      stopWatching();
      stopEscape();
      disconnect();
      this.#input = undefined;
    };
  }

  /** New props may have made the person's text valid. Its error goes, so the app must get its value. */
  #reportLateValue(props: TextAdapterProps<string>): void {
    const input = this.#input;
    if (!input || isLocked(props, input) || this.fault || this.edit !== 'open' || this.composing) return;
    if (this.#focus.isInside) {
      // The edit goes on. Composing nothing reports its value, and leaves the text and the caret alone.
      const shown = { text: input.value, start: input.selectionStart!, end: input.selectionEnd! };
      this.#dispatch({ type: 'compose', change: { kind: 'insert', start: 0, end: 0, text: '' }, shown });
    } else this.#dispatch({ type: 'commit', cause: 'leave' });
  }
}
