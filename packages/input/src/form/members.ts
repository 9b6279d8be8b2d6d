import { notePress } from './press.ts';

/** A control that takes part in its native form's submit and reset. */
export interface FormMember {
  element: HTMLElement & { form?: HTMLFormElement | null };
  /** Set where a form library submits and resets the control, so that the native form leaves it alone. */
  owner?: unknown;
  /** Finishes the edit. Tells whether that corrected the text, which stops the submit. */
  commit(): boolean;
  /**
   * Whether the value may be sent, showing why not. `undefined`: a check is pending, and the member calls
   * `resumeSubmit` when it settles. `resumed` is set on the submit that follows from that.
   */
  check(resumed: boolean): boolean | undefined;
  reset(): void;
  focus(): void;
}

/** One set of listeners, on the window or a shadow root, serves all its members. Form events do not leave a root. */
const roots = new Map<Node, Set<FormMember>>();
/** The submits that wait for a check, with their buttons. */
const waiting = new WeakMap<HTMLFormElement, HTMLElement | null>();
/** What each form's error summary wants to hear. */
const reviewers = new WeakMap<HTMLFormElement, (stopped: boolean) => boolean>();
let resuming = false;

const LISTENERS: [type: string, listener: (event: Event) => void, capture: boolean][] = [
  // Capturing at the top puts this before any handler of the app's.
  ['submit', onSubmit, true],
  ['invalid', onInvalid, true],
  // Bubbling lets the app cancel a reset first.
  ['reset', onReset, false],
  ['mousedown', notePress, true],
];

/** Not the window: under Vitest's jsdom, `defaultView` is another object than the one that events name. */
function rootOf(element: Element): Node {
  const node = element.getRootNode();
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE && 'host' in node ? node : element.ownerDocument;
}

/** Returns the way to leave. The form is looked up when it is needed, so the element may move. */
export function joinForm(member: FormMember): () => void {
  const root = rootOf(member.element);
  const top = (root as Document).defaultView ?? root;
  const members = roots.get(root) ?? new Set();
  if (!members.size) {
    roots.set(root, members);
    for (const [type, listener, capture] of LISTENERS) top.addEventListener(type, listener, capture);
  }
  members.add(member);
  return () => {
    if (!members.delete(member) || members.size) return;
    roots.delete(root);
    for (const [type, listener, capture] of LISTENERS) top.removeEventListener(type, listener, capture);
  };
}

/** Submits again, if a submit is waiting. */
export function resumeSubmit(form: HTMLFormElement | null | undefined): void {
  if (!form || !waiting.has(form)) return;
  const submitter = waiting.get(form) as HTMLButtonElement | null;
  waiting.delete(form);
  resuming = true;
  try {
    if (form.isConnected) form.requestSubmit(submitter?.form === form ? submitter : undefined);
  } finally {
    resuming = false;
  }
}

/** Gives a waiting submit up, as when the person goes on editing. */
export function dropSubmit(form: HTMLFormElement | null | undefined): void {
  if (form) waiting.delete(form);
}

/** Tells a listener whether each submit was stopped. It answers `true` if it has moved focus. Returns the way to stop. */
export function onReview(form: HTMLFormElement, listener: (stopped: boolean) => boolean): () => void {
  reviewers.set(form, listener);
  return () => void (reviewers.get(form) === listener && reviewers.delete(form));
}

function membersOf(form: HTMLFormElement): FormMember[] {
  return [...(roots.get(rootOf(form)) ?? [])].filter(({ element, owner }) => element.form === form && !owner);
}

/** Commits and checks a form's members, and moves focus to the first that stops it. `undefined`: a check is pending. */
function review(form: HTMLFormElement, validate: boolean): boolean | undefined {
  const resumed = resuming;
  const enabled = () => membersOf(form).filter(({ element }) => !element.matches(':disabled'));
  // Every edit is finished before any value is judged, since a rule may look at another field.
  const stopped = enabled().filter((member) => member.commit());
  let pending = false;
  for (const member of validate ? enabled() : []) {
    const verdict = member.check(resumed);
    if (verdict === false) stopped.push(member);
    pending ||= verdict === undefined;
  }
  if (reviewers.get(form)?.(stopped.length > 0)) return false;
  if (!stopped.length) return pending ? undefined : true;
  stopped.reduce((first, next) => (precedes(next.element, first.element) ? next : first)).focus();
  return false;
}

function onSubmit(event: Event): void {
  const form = event.target as HTMLFormElement;
  const { submitter = null } = event as SubmitEvent;
  waiting.delete(form);
  const verdict = review(form, !submitter?.hasAttribute('formnovalidate'));
  if (verdict) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (verdict === undefined) waiting.set(form, submitter);
}

/** The browser's own validation, as of `type="email"`, stops a submit before its event. Ours takes its bubble's place. */
function onInvalid(event: Event): void {
  const { form } = event.target as HTMLInputElement;
  if (!form || !membersOf(form).some(({ element }) => element === event.target)) return;
  if (review(form, true) === false) event.preventDefault();
}

const precedes = (a: Node, b: Node) => !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

function onReset(event: Event): void {
  if (event.defaultPrevented) return;
  dropSubmit(event.target as HTMLFormElement);
  for (const member of membersOf(event.target as HTMLFormElement)) member.reset();
}
