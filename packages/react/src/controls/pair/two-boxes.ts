import type { Format, Issue } from '@fieldwright/formatters';
import {
  faultOf,
  finalReading,
  onScreen,
  TextBox,
  type Applied,
  type EditingOptions,
  type EditorIntent,
} from '@fieldwright/input/internal';
import { both, type Two } from './pair-format.ts';
import type { PartReading } from './read-pair.ts';

export type PartIntent = EditorIntent<string>;
export type PartOutcome = Applied<string | null>;

/** The editors of a field's two inputs. Each handles its own keys, caret and history, and knows nothing of the other. */
export class TwoBoxes {
  readonly #boxes: Two<TextBox<string>>;
  #inputs: HTMLInputElement[] = [];
  /** The texts that the app gave. After Back, a browser restores only text that differs from the `value` attribute. */
  #textsBeforeEdits?: Two<string>;

  /** `onIntent` takes what happens in an input through the whole field. */
  constructor(formats: Two<Format<string>>, onIntent: (index: 0 | 1, intent: PartIntent) => Applied<unknown>) {
    this.#boxes = both((index) => new TextBox<string>(formats[index], null, {}, (intent) => onIntent(index, intent)));
  }

  get texts(): Two<string> {
    return both((index) => this.#boxes[index].state.reading.draft.text);
  }

  get defaultTexts(): Two<string> {
    return this.#textsBeforeEdits ?? this.texts;
  }

  /** What each input holds and who put it there. It stays the same for as long as the person leaves both alone. */
  get signature(): string {
    return JSON.stringify(this.#boxes.map(({ state }) => [onScreen(state).origin, onScreen(state).value]));
  }

  get showsAppValue(): boolean {
    return this.#boxes.every(({ state }) => onScreen(state).origin === 'app');
  }

  get notice(): Issue | undefined {
    return this.#boxes.find(({ state }) => state.notice)?.state.notice?.issue;
  }

  get composing(): boolean {
    return this.#boxes.some(({ state }) => state.preview);
  }

  hasFocus(index: 0 | 1): boolean {
    return this.#boxes[index].state.focused;
  }

  /** What each text means now, or with `final` at a commit, which completes a year of two digits. */
  read(final = false): Two<PartReading> {
    return both((index) => {
      const { state } = this.#boxes[index];
      const reading = final ? finalReading(state) : onScreen(state);
      return { value: reading.value, fault: faultOf({ ...state, reading, preview: undefined }) };
    });
  }

  /** `commit` and `invalidText` are about the whole value, so the editors do not get them. */
  setOptions({ invalidKeys, wheel }: EditingOptions): void {
    for (const box of this.#boxes) box.options = { invalidKeys, wheel };
  }

  setFormats(formats: Two<Format<string>>): void {
    both((index) => {
      const format = formats[index];
      if (format !== this.#boxes[index].state.format) this.apply(index, { type: 'setFormat', format });
    });
  }

  apply(index: 0 | 1, intent: PartIntent): PartOutcome {
    const { texts } = this;
    const box = this.#boxes[index];
    const { origin } = box.state.reading;
    const outcome = box.apply(intent);
    const { reading } = box.state;
    if (outcome.edited) this.#textsBeforeEdits ??= texts;
    else if (origin === 'app' && reading.origin === 'committed') {
      // The same text was picked or pasted again. It stays the app's, whose value may have seconds that are not shown.
      box.state = { ...box.state, reading: { ...reading, origin } };
    }
    return outcome;
  }

  /** Applies an intent that would end the input's edit. The field's edit goes on, so Escape still goes back to its start. */
  applyWithinEdit(index: 0 | 1, intent: PartIntent): PartOutcome {
    const box = this.#boxes[index];
    const { lastCommit, edit, reading } = box.state;
    const outcome = this.apply(index, intent);
    const hasChanged = edit === 'open' || box.state.reading.value !== reading.value;
    box.state = { ...box.state, lastCommit, edit: hasChanged ? 'open' : box.state.edit };
    return outcome;
  }

  /** The texts on screen are the app's from now on. */
  forgetEdits(): void {
    this.#textsBeforeEdits = undefined;
  }

  connect(inputs: HTMLInputElement[]): () => void {
    this.#inputs = inputs;
    const stops = both((index) => this.#boxes[index].connect(inputs[index]!));
    return () => {
      for (const stop of stops) stop();
      this.#inputs = [];
    };
  }

  readAutofill(): void {
    for (const box of this.#boxes) box.readAutofill();
  }

  catchUp(keepComposition: boolean): void {
    for (const box of this.#boxes) box.catchUp({ keepComposition });
  }

  keepThroughReset(): void {
    this.forgetEdits();
    for (const box of this.#boxes) if (box.state.focused) box.redrawAfterReset();
    this.#inputs.forEach((input, index) => (input.defaultValue = this.texts[index]!));
  }
}
