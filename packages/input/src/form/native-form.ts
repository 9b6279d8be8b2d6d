import { builtIn } from './built-in.ts';
import type { FieldHandle } from './field-handle.ts';
import { isByScript, noteBlur, noteGesture, noteKeyUp } from './gesture.ts';
import { isValidationDeferred, reportOtherControls } from './native-validity.ts';
import { notePress } from './press.ts';
import {
  focusFirst,
  mayMoveFocus,
  nextAnswer,
  precedes,
  revealFirst,
  reviewFields,
  type SubmitOptions,
} from './submit-policy.ts';

/** Hears whether a submit was stopped, and whether focus may move. Returns `true` if it has moved focus itself. */
type ReviewListener = (stopped: boolean, mayMoveFocus: boolean) => boolean;

/** The fields of each document or shadow root. One set of listeners serves them all. Form events do not leave a root. */
const fieldsByRoot = new Map<Node, Set<FieldHandle>>();
const reviewListeners = new WeakMap<HTMLFormElement, ReviewListener>();
/** Each form's latest submit. Only that one goes on after waiting for a check. */
const latestSubmits = new WeakMap<HTMLFormElement, Event>();
const resetsDue = new WeakSet<Event>();
/** Set while a submit that waited for a check is being repeated. */
let resuming: SubmitOptions | undefined;

const LISTENERS: [type: string, listener: (event: Event) => void, capture: boolean][] = [
  // Capturing at the top puts this before any handler of the app's.
  ['submit', onSubmit, true],
  ['reset', onResetStart, true],
  // Bubbling lets the app cancel a reset first.
  ['reset', onReset, false],
  ['blur', noteBlur, true],
  ['focusout', noteBlur, true],
  ['mousedown', notePress, true],
  ['click', noteGesture, true],
  ['keydown', noteGesture, true],
  ['keypress', noteGesture, true],
  ['keyup', noteKeyUp, true],
  ['pageshow', onPageShow, false],
];

/** Not the window: under Vitest's jsdom, `defaultView` is another object than the one that events name. */
function rootOf(element: Element): Node {
  const node = builtIn(element).getRootNode();
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE && 'host' in node ? node : builtIn(element).ownerDocument;
}

/** Makes a field known to its form. Returns the way to leave. The form is looked up when needed, so the field may move. */
export function joinForm(field: FieldHandle): () => void {
  const root = rootOf(field.element);
  const top = (root as Document).defaultView ?? root;
  const fields = fieldsByRoot.get(root) ?? new Set();
  if (!fields.size) {
    fieldsByRoot.set(root, fields);
    for (const [type, listener, capture] of LISTENERS) top.addEventListener(type, listener, capture);
  }
  fields.add(field);
  return () => {
    if (!fields.delete(field) || fields.size) return;
    fieldsByRoot.delete(root);
    for (const [type, listener, capture] of LISTENERS) top.removeEventListener(type, listener, capture);
  };
}

/** The fields in the same document or shadow root as an element. */
const fieldsNear = (element: Element): FieldHandle[] => [...(fieldsByRoot.get(rootOf(element)) ?? [])];

/** The fields of every document and shadow root. */
export const allFields = (): FieldHandle[] => [...fieldsByRoot.values()].flatMap((fields) => [...fields]);

/** Tells a form's error summary of each submit. Returns the way to stop. */
export function onReview(form: HTMLFormElement, listener: ReviewListener): () => void {
  reviewListeners.set(form, listener);
  return () => void (reviewListeners.get(form) === listener && reviewListeners.delete(form));
}

const unboundFieldsOf = (form: HTMLFormElement) =>
  fieldsNear(form).filter(({ element, bound }) => element.form === form && !bound);

function onSubmit(event: Event): void {
  const form = event.target as HTMLFormElement;
  const { submitter = null } = event as SubmitEvent;
  const options = resuming ?? { byScript: isByScript(), skipRules: submitter?.hasAttribute('formnovalidate') };
  resuming = undefined;
  latestSubmits.set(form, event);

  const browserHasValidated = options.skipRules || !isValidationDeferred(form);
  const movesFocus = mayMoveFocus(form, options.byScript);
  const { stopped, pending } = reviewFields(() => unboundFieldsOf(form), options);
  revealFirst(stopped);
  const otherControl = browserHasValidated ? undefined : reportOtherControls(form, movesFocus);
  const summaryHasFocus = reviewListeners.get(form)?.(stopped.length > 0, movesFocus);
  if (!stopped.length && !pending.length && !otherControl) return;

  event.preventDefault();
  event.stopImmediatePropagation();
  if (!stopped.length && !otherControl) void resumeAfterCheck(event, submitter, options);
  else if (movesFocus && !summaryHasFocus) {
    // The browser has focused the other control, which keeps focus unless one of ours comes before it.
    focusFirst(stopped.filter(({ element }) => !otherControl || !precedes(otherControl, element)));
  }
}

async function resumeAfterCheck(event: Event, submitter: HTMLElement | null, options: SubmitOptions): Promise<void> {
  const form = event.target as HTMLFormElement;
  if (!(await nextAnswer(unboundFieldsOf(form)))) return;
  // A form that is still firing its submit event ignores `requestSubmit`.
  if (event.eventPhase) await new Promise((resolve) => setTimeout(resolve));
  if (latestSubmits.get(form) !== event || !form.isConnected) return;
  resuming = { ...options, resumed: true };
  try {
    builtIn(form).requestSubmit((submitter as HTMLButtonElement | null)?.form === form ? submitter : undefined);
  } finally {
    resuming = undefined;
  }
}

/** An app may stop a reset event from bubbling. The fields then follow once the browser has reset the form. */
function onResetStart(event: Event): void {
  const form = event.target as HTMLFormElement;
  resetsDue.add(event);
  const catchUp = () => event.eventPhase || onReset(event, form);
  queueMicrotask(catchUp);
  setTimeout(catchUp);
}

function onReset(event: Event, form = event.target as HTMLFormElement): void {
  if (!resetsDue.delete(event) || event.defaultPrevented) return;
  for (const field of unboundFieldsOf(form)) field.reset();
}

/** After Back, Safari and Firefox restore a form's controls without an event. */
function onPageShow(): void {
  for (const field of allFields()) field.readControl();
}
