import type { Format, Issue } from '@fieldwright/formatters';
import { sameValue } from '@fieldwright/formatters/internal';
import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import {
  afterPress,
  Binding,
  isPressed,
  Session,
  usableValue,
  type EditingOptions,
  type SessionOptions,
  type TextControl,
} from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';
import { FieldState, type Content, type StateProps } from '../field/field-state.ts';
import { Echoes } from './echoes.ts';

export interface TextStateProps<T> extends StateProps<T | null>, EditingOptions {
  format: Format<T>;
  emptyValue?: T | null;
  /** Keeps the text out of the `value` attribute, where style sheets could read it. Submit and reset call `hide`. */
  secret?: { hide(): void };
}

/** How long a committed text waits for an owner that is known to echo late. */
const PATIENCE = 1000;

/** A field whose control holds text: it connects an editing session to the value's owner and to the rules. */
export class TextState<T> extends FieldState<T | null, TextStateProps<T>> {
  readonly session: Session<T>;
  #binding?: Binding<T>;
  /** The owner's value as last rendered. */
  #given: T | null;
  #echoes = new Echoes<T | null>((a, b) => sameValue(this.session.format, a, b));
  /** While set, the committed text stays although the owner holds something else. */
  #hold?: () => void;

  constructor(props: TextStateProps<T>) {
    super(props);
    this.#given = this.#inner(this.controlled ? props.value : props.defaultValue);
    this.session = new Session(props.format, this.#given, this.#options());
    this.judge();
  }

  get candidate(): T | null {
    return this.#outer(this.session.reading.value);
  }

  get fault(): { issue: Issue; urgent: boolean } | undefined {
    const { issue, wrong, typed } = this.session.reading;
    return issue && { issue, urgent: wrong && !typed };
  }

  protected get dirty(): boolean {
    return this.session.dirty;
  }

  protected get content(): Content<T | null> {
    const { value, reading, notice } = this.session;
    return { value: this.#outer(value), text: reading.draft.text, notice: notice?.issue };
  }

  /** Replaces the text as an edit of the person's. */
  setText = (text: string, reason: ChangeReason = 'input'): void => {
    if (this.locked) return;
    this.session.fill(text, reason);
    // A picker reports every colour that a drag passes, and says itself when it is done.
    if (!this.session.focused && reason !== 'pick') this.leave();
  };

  step = (direction: 1 | -1, large = false): void => {
    if (!this.locked) this.session.step(direction, large);
  };

  /** Finishes the edit, as leaving the control does. */
  leave = (): void => {
    this.finish();
    this.committed();
  };

  override commit(): boolean {
    this.props.secret?.hide();
    return super.commit();
  }

  protected follow(): void {
    const { session, props } = this;
    session.options = this.#options();
    session.setFormat(props.format);
    // A control that is disabled loses focus without a blur event.
    if (props.disabled && session.focused) session.setFocused(false);
    if (!this.controlled) return;

    const value = this.#inner(props.value);
    const changed = !this.#echoes.same(value, this.#given);
    const ahead = changed && !this.#echoes.same(session.value, this.#given);
    const answering = this.#echoes.waiting;
    this.#given = value;
    if (changed && !this.#echoes.hear(value)) session.setValue(value, answering);
    else if (ahead && !session.dirty && this.#echoes.waiting) this.#holdText();
    else this.#showOwners();
  }

  protected bind(element: HTMLElement): () => void {
    const binding = (this.#binding = new Binding(element as TextControl, this.session, () => this.committed()));
    if (this.props.secret && !binding.control.value) this.session.draw?.();
    binding.adopt();
    return () => {
      binding.release();
      this.#hold?.();
      this.#hold = this.#binding = undefined;
    };
  }

  protected finish(): boolean {
    return (this.#binding ?? this.session).commit();
  }

  protected replace(next: T | null): void {
    const value = this.#inner(next);
    if (this.#echoes.same(value, this.session.value)) return;
    this.session.setValue(value);
    const details = this.session.details(value, 'commit');
    this.#emit(value, details);
    this.props.onCommit?.(next, details);
  }

  protected restart(to?: { value: T | null | undefined }): void {
    const { session } = this;
    if (to) {
      const [before, value] = [session.value, this.#inner(to.value)];
      session.reset(value);
      if (!this.#echoes.same(before, value)) this.#emit(value, session.details(value, 'reset'));
    }
    if (this.props.secret) {
      this.props.secret.hide();
      // The browser's own reset comes next, and empties the input: before a microtask if a script asked, else after.
      const draw = () => session.draw?.();
      queueMicrotask(draw);
      setTimeout(draw);
    } else {
      // The browser's own reset comes next, and shows this.
      (this.element as TextControl).defaultValue = session.reading.draft.text;
    }
  }

  /** Writes a rule's limit as the field writes values: "Enter $5.00 or more". */
  protected override reword(issue: RuleIssue): RuleIssue {
    const { limit, min, max } = issue.params ?? {};
    const bound = issue.code === 'too-small' ? min : issue.code === 'too-large' ? max : undefined;
    if (limit === undefined || issue.custom || typeof bound === 'object' || bound === undefined) return issue;
    const text = this.session.format.format(bound as T) || String(limit);
    return {
      ...issue,
      message: issue.message.replace(String(limit), () => text),
      params: { ...issue.params, limit: text },
    };
  }

  #options(): SessionOptions<T> {
    const { commit, invalidText, invalidKeys, wheel, onInvalidText } = this.props;
    return {
      commit,
      invalidText,
      invalidKeys,
      wheel,
      onInvalidText,
      transform: (value) => this.#inner(this.transformed(this.#outer(value))),
      onUpdate: (reason) => {
        if (reason && reason !== 'commit') this.edited();
        this.judge();
      },
      onChange: (value, details) => {
        this.#emit(value, details);
        // A composition changes the value and not the draft, so nothing else has told React.
        this.publish();
      },
      onCommit: (value, details) => {
        if (this.controlled) this.#holdText();
        this.props.onCommit?.(this.#outer(value), details);
      },
    };
  }

  #emit(value: T | null, details: ChangeDetails): void {
    if (this.controlled) this.#echoes.emit(value, this.#given);
    this.props.onChange?.(this.#outer(value), details);
  }

  /** Gives the owner time to echo, and the submit that a click or an Enter is about to cause time to take the value. */
  #holdText(): void {
    this.#hold?.();
    const wait = () => {
      const timer = setTimeout(release, this.#echoes.lagging ? PATIENCE : 0);
      this.#hold = () => clearTimeout(timer);
    };
    const release = () => {
      this.#hold = undefined;
      this.#showOwners();
    };
    if (isPressed()) this.#hold = afterPress(wait);
    else wait();
  }

  /** At rest, the field shows what its owner holds. Text that gives no value stays, so that nothing typed is lost. */
  #showOwners(): void {
    const { session } = this;
    if (this.#hold || session.dirty || session.unreadable || this.#echoes.same(session.value, this.#given)) return;
    session.setValue(this.#given);
  }

  #inner(value: T | null | undefined): T | null {
    return value === '' && !this.props.format.format(value) ? null : usableValue(value);
  }

  #outer(value: T | null): T | null {
    return value ?? this.props.emptyValue ?? null;
  }
}
