import type { Format, Issue } from '@fieldwright/formatters';
import { plainTextOf, sameValue } from '@fieldwright/formatters/internal';
import { Binding } from './dom/binding.ts';
import { joinForm } from './form/members.ts';
import { replaceEntry } from './form/plain-entry.ts';
import type { EditingOptions, ValueListeners } from './session/options.ts';
import { Session } from './session/session.ts';
import { usableValue } from './session/usable-value.ts';

/** Options of `attach`. */
export interface AttachOptions<T> extends EditingOptions, ValueListeners<T | null> {
  /** The value to start from, and to return to when the form is reset. Default: what the input's text reads as. */
  value?: T | null;
  /**
   * Called with what the person should be told, and with `null` when there is nothing more to say: why a key or a
   * paste was refused, what a commit corrected, or why committed text gives no value. Show it in a live region.
   */
  onMessage?(issue: Issue | null): void;
}

/** A format at work on an input. */
export interface Attachment<T> {
  /** The value held. Setting it replaces the text, and calls no listener. */
  value: T | null;
  /** Why the text gives no value, whether or not it is time to say so. */
  readonly issue: Issue | null;
  /** The same as setting `value`. */
  setValue(value: T | null): void;
  /** Shows the value in another format. */
  setFormat(format: Format<T>): void;
  /** Finishes the edit, as blur does. */
  commit(): void;
  /** Removes every listener. The text stays. */
  detach(): void;
}

/** Makes a native input edit a value through a format. */
export function attach<T>(input: HTMLInputElement, format: Format<T>, options: AttachOptions<T> = {}): Attachment<T> {
  if (input.selectionStart === null && input.type !== 'email') {
    throw new TypeError(`Fieldwright: attach needs an input that holds text, not type="${input.type}".`);
  }
  const session = new Session<T>(format, null, {});
  let issueShown = false;
  let told: Issue | null = null;

  function tell(show = issueShown): void {
    const { issue, wrong, typed } = session.reading;
    issueShown = !!issue && (show || (wrong && !typed));
    const message = session.notice?.issue ?? (issueShown ? issue! : null);
    if (issueShown) input.setAttribute('aria-invalid', 'true');
    else if (told) input.removeAttribute('aria-invalid');
    if (message?.message !== told?.message) options.onMessage?.(message);
    told = message;
  }

  const [markup, present] = [input.defaultValue, input.value];
  const binding = new Binding(input, session, () => tell(true));

  /** Text that came with the page is no edit of the person's, so no listener hears of it. */
  function load(value: T | null | undefined, text: string): void {
    session.options = { wheel: options.wheel };
    session.reset(usableValue(value));
    if (value === undefined && text) {
      session.fill(text);
      session.commit();
    }
    session.options = { ...options, onUpdate: () => tell() };
    tell(session.unreadable);
  }
  load(options.value, present);
  const initial = present === markup && !session.unreadable ? session.value : options.value;

  let unhint = hint(input, format);
  const leave = joinForm({
    element: input,
    commit: () => binding.commit(),
    check() {
      tell(true);
      return input.readOnly || !session.reading.issue;
    },
    reset() {
      const before = session.value;
      load(initial, markup);
      // The browser's own reset comes next, and shows this.
      input.defaultValue = input.value;
      const { value } = session;
      if (!sameValue(session.format, before, value)) options.onChange?.(value, session.details(value, 'reset'));
    },
    focus: () => input.focus(),
  });

  function onFormData({ target, formData }: FormDataEvent): void {
    if (target !== input.form || !input.name || input.matches(':disabled')) return;
    replaceEntry(formData, input, plainTextOf(session.format, session.sendable));
  }
  const root = input.isConnected ? input.getRootNode() : input.ownerDocument;
  root.addEventListener('formdata', onFormData as EventListener, true);

  const setValue = (value: T | null) => session.setValue(usableValue(value));
  return {
    get value() {
      return session.value;
    },
    set value(value) {
      setValue(value);
    },
    get issue() {
      return session.reading.issue ?? null;
    },
    setValue,
    setFormat(next) {
      unhint();
      unhint = hint(input, next);
      session.setFormat(next);
    },
    commit() {
      binding.commit();
      tell(true);
    },
    detach() {
      binding.release();
      leave();
      unhint();
      root.removeEventListener('formdata', onFormData as EventListener, true);
    },
  };
}

/** Sets the attributes that the format suggests and the page has not set. Returns the way to take them off. */
function hint<T>(input: HTMLInputElement, { hints = {} }: Format<T>): () => void {
  const added = Object.entries(hints).filter(([name, value]) => value !== undefined && !input.hasAttribute(name));
  for (const [name, value] of added) input.setAttribute(name, String(value));
  return () => added.splice(0).forEach(([name]) => input.removeAttribute(name));
}
