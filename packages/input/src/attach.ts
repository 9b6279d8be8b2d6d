import type { Format, Issue } from '@fieldwright/formatters';
import { CallbackQueue } from './callback-queue.ts';
import { TextBox } from './dom/text-box.ts';
import { warnOfWrongType } from './dom/warn-of-wrong-type.ts';
import { editText, setFormat } from './editor/editor.ts';
import { initialState, type EditorState } from './editor/state.ts';
import { plainTextToSend, textKind } from './editor/text-kind.ts';
import type { FieldEvent } from './form/field-handle.ts';
import { gestureNow } from './form/gesture.ts';
import { joinForm } from './form/native-form.ts';
import { NativeValidity } from './form/native-validity.ts';
import { submitAs } from './form/plain-entry.ts';
import type { Intent, Outcome } from './lifecycle/intents.ts';
import { invalidTextReporter } from './lifecycle/invalid-text.ts';
import { applyIntent, intentDue } from './lifecycle/lifecycle.ts';
import type { Notice } from './lifecycle/notices.ts';
import type { EditingOptions, ValueListeners } from './lifecycle/options.ts';
import { reportOf, startFrom } from './lifecycle/state.ts';
import { usableValue } from './lifecycle/usable-value.ts';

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
  /** Shows the value in another format. Calls `onChange` if that changes what the person's text means. */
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
  const kind = textKind(() => format);
  let state = startFrom(initialState(format, null), null, kind);
  const box = new TextBox<T>({
    state: () => state.draft,
    options: () => options,
    select: (draft) => (state = { ...state, draft }),
    edit: dispatch,
    finish: dispatch,
  });
  const callbacks = new CallbackQueue();
  const nativeValidity = new NativeValidity();
  const subscribers = new Set<(event: FieldEvent) => void>();
  const reportInvalidText = invalidTextReporter();
  /** A commit or a submit has shown the text's issue, which then follows each key until it is mended. */
  let issueShown = false;
  let lastMessage: Issue | null = null;

  /** The lifecycle answers an intent, and the input is written. */
  function apply(intent: Intent<T | null, EditorState<T>>, editing: EditingOptions = options) {
    const before = state.draft;
    const { state: next, ...outcome } = applyIntent(state, intent, { kind, options: editing, gesture: gestureNow() });
    state = next;
    if (intent.type === 'setValue' || intent.type === 'reset') warnOfWrongType(state.draft.reading);
    return { ...outcome, announce: box.draw(before, intent, outcome) };
  }

  function dispatch(intent: Intent<T | null, EditorState<T>>): Outcome<unknown> {
    box.prepare(intent);
    const applied = apply(intent);
    const { edited, change, commit } = applied;
    showMessage(intent.type === 'commit' && intent.cause === 'leave');
    if (edited) callbacks.add(() => subscribers.forEach((listener) => listener('edited')));
    callbacks.add(() => reportInvalidText(state.meaning, options));
    if (change) callbacks.add(() => options.onChange?.(...change));
    callbacks.add(applied.announce);
    if (commit) callbacks.add(() => options.onCommit?.(...commit));
    callbacks.run();
    return applied;
  }

  function showMessage(showIssue: boolean): void {
    const { fault } = state.meaning;
    issueShown = !!fault && (issueShown || showIssue || (!!fault.urgent && !fault.flagged));
    const issue = issueShown || fault?.flagged ? fault?.issue : undefined;
    const message = state.notice ? asOneIssue(state.notice) : (issue ?? null);
    if (issue) input.setAttribute('aria-invalid', 'true');
    else if (lastMessage) input.removeAttribute('aria-invalid');
    nativeValidity.set(input, fault?.issue.message ?? '', !!issue);
    if (message?.message !== lastMessage?.message) callbacks.add(() => options.onMessage?.(message));
    lastMessage = message;
  }

  /** Starts from a value, or else from a text. That is no edit of the person's, so `onChange` does not hear of it. */
  function load(value: T | null | undefined, text: string): void {
    apply({ type: 'reset', value: usableValue(value) });
    if (value === undefined && text) {
      apply(editText(state.draft, { type: 'fill', text, reason: 'autofill' }, {}), {});
      apply({ type: 'commit', cause: 'leave' }, {});
    }
    issueShown = false;
    showMessage(!!state.meaning.unreadable);
  }

  function reset(): void {
    const before = state.value;
    load(initial, markup);
    // The browser's own reset comes next, and shows this.
    input.defaultValue = input.value;
    const report = reportOf(state, kind, 'reset');
    callbacks.add(() => reportInvalidText(state.meaning, options));
    if (!kind.isSame(before, state.value)) callbacks.add(() => options.onChange?.(...report));
    callbacks.run();
  }

  const [markup, present] = [input.defaultValue, input.value];
  const disconnect = box.connect(input);
  load(options.value, present);
  callbacks.run();
  const initial = present === markup && !state.meaning.unreadable ? state.value : options.value;

  let unhint = hint(input, format);
  const stopSubmitting = submitAs(input, () => ({ name: input.name, entries: [plainTextToSend(state)] }));
  const leaveForm = joinForm({
    element: input,
    bound: false,
    get verdict() {
      return state.meaning.fault && !input.readOnly ? 'invalid' : 'valid';
    },
    commit: (byScript) => !dispatch({ type: 'commit', cause: byScript ? 'script' : 'submit' }).stopsSubmit,
    validate() {
      showMessage(true);
      callbacks.run();
    },
    reset,
    focus: () => input.focus(),
    readControl: () => box.readAutofill(),
    subscribe(listener) {
      subscribers.add(listener);
      return () => void subscribers.delete(listener);
    },
  });

  const setValue = (value: T | null) => void dispatch({ type: 'setValue', value: usableValue(value) });
  return {
    get value() {
      return state.value;
    },
    set value(value) {
      setValue(value);
    },
    get issue() {
      return state.meaning.fault?.issue ?? null;
    },
    setValue,
    setFormat(next) {
      unhint();
      unhint = hint(input, (format = next));
      box.readCaret();
      const locked = input.readOnly || input.disabled;
      dispatch({
        type: 'reread',
        draft: setFormat(state.draft, next, { final: state.edit !== 'open', keepsAppValue: locked }),
      });
      const due = intentDue(state, kind);
      if (due && !locked) dispatch(due);
    },
    commit: () => void dispatch({ type: 'commit', cause: 'leave' }),
    detach() {
      disconnect();
      leaveForm();
      stopSubmitting();
      unhint();
      nativeValidity.clear();
    },
  };
}

/** `onMessage` takes one issue. It keeps the code of the cause, and its message goes on to say what was left out. */
const asOneIssue = ({ issue, more = [] }: Notice): Issue => ({
  ...issue,
  message: [issue, ...more].map(({ message }) => message).join('. '),
});

/** Sets the attributes that the format suggests and the page has not set. Returns the way to take them off. */
function hint<T>(input: HTMLInputElement, { hints = {} }: Format<T>): () => void {
  const added = Object.entries(hints).filter(([name, value]) => value !== undefined && !input.hasAttribute(name));
  for (const [name, value] of added) input.setAttribute(name, String(value));
  return () => added.splice(0).forEach(([name]) => input.removeAttribute(name));
}
