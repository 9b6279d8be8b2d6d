import { combine } from '@fieldwright/focus/internal';
import type { ChangeReason } from '@fieldwright/input';
import {
  completeText,
  editText,
  readText,
  setFocused,
  TextBox,
  type Completion,
  type Edit,
  type EditingOptions,
  type Intent,
  type Meaning,
  type Outcome,
  type SavedDraft,
  type TextEdit,
  type TextIntent,
  type WriteCause,
} from '@fieldwright/input/internal';
import { Adapter } from '../../core/controller/adapter.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { FieldFocus } from '../../core/controller/field-focus.ts';
import { escapeOnButton } from '../../parts/calendar/escape-on-button.ts';
import { isBlank } from './is-blank.ts';
import {
  emptyPair,
  finishPart,
  hold,
  inPairFormat,
  restorePair,
  show,
  textsOf,
  update,
  withPart,
  type PairDraft,
  type Part,
} from './pair-draft.ts';
import { both, LONGEST_PAIR, type PairFormat, type Parts, type Two } from './pair-format.ts';
import { saveText, textsToRestore } from './saved-text.ts';

interface Props<T> extends ControllerProps<T | null>, EditingOptions {
  pair: PairFormat<T>;
}

type PairIntent<T> = Intent<T | null, PairDraft<T>>;

/** The adapter for a `<fieldset>` of two text inputs that hold one value. */
export class PairAdapter<T> extends Adapter<T | null, PairDraft<T>, Props<T>> {
  override readonly isTyped = true;
  override restore = restorePair<T>;
  readonly #focus = new FieldFocus();
  readonly #hiddenInputs: HTMLInputElement[] = [];
  /** The texts that the app gave. After Back, a browser restores only text that differs from the `value` attribute. */
  #textsBeforeEdits?: Two<string>;
  readonly #boxes = both(
    (index) =>
      new TextBox<string>({
        state: () => this.draft.parts[index],
        options: () => this.props,
        select: (part) => this.field.setDraft({ ...this.draft, parts: withPart(this.draft, index, part) }),
        edit: (edit, intent) => this.field.dispatch(this.#editOfPart(index, edit, intent)),
        finish: (intent) => {
          // Enter commits the field. Leaving one input does so only if focus leaves the field too.
          const { draft } = this;
          if (intent.type === 'escape' || !this.hasFocus() || draft.parts[index].focused)
            return this.field.dispatch(intent);
          const parts = withPart(draft, index, finishPart(draft.parts[index]));
          return this.field.dispatch({ type: 'edit', draft: update(draft, { parts }), reason: 'input' });
        },
      }),
  );

  get texts(): Two<string> {
    return textsOf(this.draft);
  }

  get defaultTexts(): Two<string> {
    return this.#textsBeforeEdits ?? this.texts;
  }

  /** What a native form submits. `form.submit()` asks for no commit, so an edit that waits for one counts already. */
  get plainTexts(): string[] {
    return this.shownValue === null ? [] : this.props.pair.plainTexts(this.shownValue);
  }

  override get markup(): { first: string; second: string; choice?: string; faultAt?: number } {
    const [first, second] = this.defaultTexts;
    return { first, second, choice: this.draft.choice, faultAt: this.draft.reading.faultAt };
  }

  /** A field that is hidden loses its refs, and is still submitted. */
  readonly hiddenRefs = both((index) => (input: HTMLInputElement | null): void => {
    if (input) this.#hiddenInputs[index] = input;
  });

  /** Replaces the choice and each text that is given, as an edit of the person's. */
  fill(entry: Parts<string | undefined>, reason: ChangeReason): void {
    if (!this.locked) this.field.dispatch(this.#filled(entry, reason));
  }

  normalize(value: T | null | undefined): T | null {
    return isBlank(value) ? null : (value as T);
  }

  start(value: T | null): PairDraft<T> {
    return show(emptyPair(this.props.pair), value);
  }

  read(draft: PairDraft<T>): Meaning<T | null> {
    const { value, fault, held } = draft.reading;
    const parts = draft.parts.map(readText);
    return {
      value,
      fault,
      text: textsOf(draft).filter(Boolean).join(draft.format.separator),
      unreadable: held ? undefined : fault?.issue,
      leftOver: !held && parts.some(({ leftOver }) => leftOver),
      composing: parts.some(({ composing }) => composing),
    };
  }

  write(draft: PairDraft<T>, value: T | null, cause: WriteCause): PairDraft<T> {
    if (cause === 'commit' && this.isSame(value, draft.reading.value)) return hold(draft, draft.reading.value);
    return show(draft, value, cause === 'correction' ? cause : 'app');
  }

  override complete(draft: PairDraft<T>, goesOn: boolean): Completion<PairDraft<T>> {
    const complete = (part: Part) => (goesOn ? completeText(part, true).draft : finishPart(part));
    return { draft: update(draft, { parts: both((at) => complete(draft.parts[at])) }) };
  }

  plainText(value: T | null): string {
    return value === null ? '' : this.props.pair.plainTexts(value).join('/');
  }

  override hasFocus(): boolean {
    return this.#focus.isInside;
  }

  override isSame(a: T | null, b: T | null): boolean {
    return super.isSame(a, b) || (a !== null && b !== null && this.props.pair.equals(a, b));
  }

  override followProps(): PairDraft<T> {
    const { pair, disabled } = this.props;
    if (pair !== this.draft.format) for (const box of this.#boxes) box.readCaret();
    let { draft } = this;
    // A control that is disabled loses focus without a blur event.
    if (disabled && draft.parts.some(({ focused }) => focused)) {
      draft = { ...draft, parts: both((at) => setFocused(this.draft.parts[at], false)) };
    }
    return pair === draft.format ? draft : inPairFormat(draft, pair, this.field.state.edit !== 'open');
  }

  override listen(element: HTMLElement): () => void {
    const leave = () => this.field.dispatch({ type: 'commit', cause: 'leave' });
    const inputs = element.querySelectorAll('input');
    // Both may have been typed into before the page's script ran. Reading the first must not write over the second.
    const typed = both((at) => (inputs[at]!.value === this.texts[at] ? undefined : inputs[at]!.value));
    const stop = combine(
      this.#focus.watch(element, leave),
      escapeOnButton(element, () => this.field.dispatch({ type: 'escape' })),
      ...both((at) => this.#boxes[at].connect(inputs[at]!)),
    );
    if (typed.some((text) => text !== undefined)) {
      this.field.dispatch(this.#filled({ parts: typed }, 'autofill'));
      if (!this.hasFocus()) leave();
    }
    return stop;
  }

  override readControl(): void {
    for (const box of this.#boxes) box.readAutofill();
  }

  override prepare(intent: PairIntent<T>): void {
    for (const box of this.#boxes) box.prepare(intent);
  }

  override draw(before: PairDraft<T>, intent: PairIntent<T>, outcome: Outcome<T | null>): (() => void) | void {
    if (this.draft === before) return undefined;
    if (outcome.edited) this.#textsBeforeEdits ??= textsOf(before);
    else if (intent.type === 'setValue' && this.field.state.edit === 'none') this.#textsBeforeEdits = undefined;
    // A form's data is current as soon as the text is, without waiting for a render.
    const { plainTexts } = this;
    this.#hiddenInputs.forEach((input, at) => (input.value = plainTexts[at] ?? ''));
    const announcements = both((at) => this.#boxes[at].draw(before.parts[at], intent, outcome));
    return () => announcements.forEach((announce) => announce?.());
  }

  override keepThroughReset(): void {
    this.#textsBeforeEdits = undefined;
    for (const box of this.#boxes) if (box.state.focused) box.redrawAfterReset();
    this.element?.querySelectorAll('input').forEach((input, at) => (input.defaultValue = this.texts[at]!));
  }

  override save(): SavedDraft | undefined {
    const { parts, choice } = this.draft;
    if (!this.field.state.meaning.unreadable) return undefined;
    const values = both((at) => readText(parts[at]).value);
    return { status: 'unreadable', text: saveText({ locale: this.props.locale, texts: this.texts, values, choice }) };
  }

  override load({ status, text }: SavedDraft): void {
    const { pair, locale } = this.props;
    if (status !== 'unreadable' || !text) return;
    this.field.dispatch({ ...this.#filled(textsToRestore(text, pair.formats, locale), 'autofill'), isRestored: true });
  }

  override offers(value: T | null): boolean {
    return (value ?? '') === '' || !!this.props.pair.split(value);
  }

  override writeBound(bound: unknown): string | undefined {
    return this.props.pair.writeBound?.(bound);
  }

  #filled({ parts: texts, choice }: Parts<string | undefined>, reason: ChangeReason): Edit<PairDraft<T>> {
    const { draft } = this;
    const edits = both((at) => {
      const text = texts[at];
      return text === undefined ? undefined : editText(draft.parts[at], { type: 'fill', text, reason }, this.props);
    });
    return {
      type: 'edit',
      draft: update(draft, { parts: both((at) => partAfter(draft.parts[at], edits[at])), choice }),
      reason,
      edited: choice !== draft.choice || edits.some((edit) => edit?.edited),
      notice: edits.find((edit) => edit?.notice)?.notice,
      dismisses: 'all',
    };
  }

  /** What an edit of one input does to the whole field. A paste or autofill may hold the text of both. */
  #editOfPart(index: 0 | 1, edit: TextEdit<string>, intent: TextIntent): Edit<PairDraft<T>> {
    const { draft } = this;
    const inserted = intent.type === 'edit' && intent.change.kind === 'insert' ? intent.change.text : undefined;
    const text = intent.type === 'fill' ? intent.text : inserted;
    const whole = text && text.length <= LONGEST_PAIR && this.props.pair.splitText(text.trim());
    if (whole) return this.#filled(whole, edit.reason);
    const parts = withPart(draft, index, partAfter(draft.parts[index], edit));
    return { ...edit, draft: update(draft, { parts }), text: undefined };
  }
}

/** A text that was picked or pasted again stays the app's, whose value may have seconds that are not shown. */
function partAfter(before: Part, edit?: TextEdit<string>): Part {
  if (!edit) return before;
  const staysApps = !edit.edited && before.reading.origin === 'app';
  return staysApps ? { ...edit.draft, reading: { ...edit.draft.reading, origin: 'app' } } : edit.draft;
}
