import type { Format, Issue } from '@fieldwright/formatters';
import { sameValue } from '@fieldwright/formatters/internal';
import { CallbackQueue } from './callback-queue.ts';
import { TextBox } from './dom/text-box.ts';
import type { EditorIntent, Outcome } from './editor/intents.ts';
import type { EditingOptions, ValueListeners } from './editor/options.ts';
import { isUnreadable } from './editor/reading.ts';
import { faultOf, invalidTextOf, plainTextToSend, reportOf } from './editor/state.ts';
import { usableValue } from './editor/usable-value.ts';
import type { FieldEvent } from './form/field-handle.ts';
import { joinForm } from './form/native-form.ts';
import { NativeValidity } from './form/native-validity.ts';
import { submitAs } from './form/plain-entry.ts';

/** Options of `attach`. */
export interface AttachOptions<T> extends EditingOptions, ValueListeners<T | null> {
  /** The initial value, which a form reset restores. Default: the input's text, parsed. */
  value?: T | null;
  /**
   * Called with the issue to show, or with `null` to hide it. The issue says why a keystroke or a paste was refused,
   * what a commit corrected, or why the text cannot be read. Show its `message` in a live region.
   */
  onMessage?(issue: Issue | null): void;
}

/** What `attach` returns: reads and controls the attached input. */
export interface Attachment<T> {
  /** The current value. Setting it replaces the text, and calls no listener. */
  value: T | null;
  /** Why the text cannot be read, even if no message is shown yet. */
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
  const box = new TextBox(format, null, options, dispatch);
  const callbacks = new CallbackQueue();
  const nativeValidity = new NativeValidity();
  const subscribers = new Set<(event: FieldEvent) => void>();
  /** A commit or a submit has shown the text's issue, which then follows each key until it is mended. */
  let issueShown = false;
  let lastMessage: Issue | null = null;

  function dispatch(intent: EditorIntent<T>): Outcome<unknown> {
    const applied = box.apply(intent);
    const { edited, change, commit } = applied;
    showMessage(intent.type === 'commit' && intent.cause === 'leave');
    if (edited) callbacks.add(() => subscribers.forEach((listener) => listener('edited')));
    callbacks.add(box.reportInvalidText);
    if (change) callbacks.add(() => options.onChange?.(...change));
    callbacks.add(applied.announce);
    if (commit) callbacks.add(() => options.onCommit?.(...commit));
    callbacks.run();
    return applied;
  }

  function showMessage(showIssue: boolean): void {
    const fault = faultOf(box.state);
    issueShown = !!fault && (issueShown || showIssue || (!!fault.urgent && !fault.flagged));
    const issue = issueShown || fault?.flagged ? fault?.issue : undefined;
    const message = box.state.notice?.issue ?? issue ?? null;
    if (issue) input.setAttribute('aria-invalid', 'true');
    else if (lastMessage) input.removeAttribute('aria-invalid');
    nativeValidity.set(input, fault?.issue.message ?? '', !!issue);
    if (message?.message !== lastMessage?.message) callbacks.add(() => options.onMessage?.(message));
    lastMessage = message;
  }

  /** Starts from a value, or else from a text. That is no edit of the person's, so `onChange` does not hear of it. */
  function load(value: T | null | undefined, text: string): void {
    box.options = { wheel: options.wheel };
    box.apply({ type: 'reset', value: usableValue(value) });
    if (value === undefined && text) {
      box.apply({ type: 'fill', text, reason: 'autofill' });
      box.apply({ type: 'commit', cause: 'leave' });
    }
    box.options = options;
    issueShown = false;
    showMessage(isUnreadable(box.state.reading));
  }

  function reset(): void {
    const before = box.state;
    load(initial, markup);
    // The browser's own reset comes next, and shows this.
    input.defaultValue = input.value;
    const report = reportOf(box.state, 'reset');
    callbacks.add(box.reportInvalidText);
    if (!sameValue(before.format, before.value, report[0])) callbacks.add(() => options.onChange?.(...report));
    callbacks.run();
  }

  function commit(cause: 'leave' | 'submit' | 'script'): boolean {
    box.catchUp({ keepComposition: cause === 'script' });
    return !dispatch({ type: 'commit', cause }).stopsSubmit;
  }

  const [markup, present] = [input.defaultValue, input.value];
  const disconnect = box.connect(input);
  load(options.value, present);
  callbacks.run();
  const initial = present === markup && !isUnreadable(box.state.reading) ? box.state.value : options.value;

  let unhint = hint(input, format);
  const stopSubmitting = submitAs(input, () => plainTextToSend(box.state));
  const leaveForm = joinForm({
    element: input,
    bound: false,
    get verdict() {
      return faultOf(box.state) && !input.readOnly ? 'invalid' : 'valid';
    },
    commit: (byScript) => commit(byScript ? 'script' : 'submit'),
    validate() {
      showMessage(true);
      callbacks.run();
    },
    reset,
    focus: () => input.focus(),
    readControl: () => box.readAutofill(),
    saveDraft: () => (invalidTextOf(box.state) ? { status: 'unreadable', text: input.value } : undefined),
    restoreDraft: ({ text = '' }) => void dispatch({ type: 'fill', text, reason: 'autofill' }),
    subscribe(listener) {
      subscribers.add(listener);
      return () => void subscribers.delete(listener);
    },
  });

  const setValue = (value: T | null) => void dispatch({ type: 'setValue', value: usableValue(value) });
  return {
    get value() {
      return box.state.value;
    },
    set value(value) {
      setValue(value);
    },
    get issue() {
      return faultOf(box.state)?.issue ?? null;
    },
    setValue,
    setFormat(next) {
      unhint();
      unhint = hint(input, next);
      dispatch({ type: 'setFormat', format: next });
    },
    commit: () => void commit('leave'),
    detach() {
      disconnect();
      leaveForm();
      stopSubmitting();
      unhint();
      nativeValidity.clear();
    },
  };
}

/** Sets the attributes that the format suggests and the page has not set. Returns the way to take them off. */
function hint<T>(input: HTMLInputElement, { hints = {} }: Format<T>): () => void {
  const added = Object.entries(hints).filter(([name, value]) => value !== undefined && !input.hasAttribute(name));
  for (const [name, value] of added) input.setAttribute(name, String(value));
  return () => added.splice(0).forEach(([name]) => input.removeAttribute(name));
}
