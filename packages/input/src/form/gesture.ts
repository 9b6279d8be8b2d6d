import type { Gesture } from '../lifecycle/notices.ts';
import { pressNow } from './press.ts';

/** The person has just clicked a button or pressed Enter, in the task that is still running. */
let askedToSubmit = false;
/** Set while Enter is down. */
let enterKey: Gesture | undefined;
let lastBlur: Event | undefined;

/**
 * Listens to `click`, `keydown` and `keypress`. A submit event does not tell a click from a script, since
 * `requestSubmit(button)` names a submitter too. A browser submits on Enter at `keypress`, which may be a later task.
 */
export function noteGesture(event: Event): void {
  askedToSubmit = event.type === 'click' ? isClickOnButton(event) : isSubmittingKey(event as KeyboardEvent);
  if (askedToSubmit) setTimeout(() => (askedToSubmit = false));
  if (event.type === 'keydown') enterKey = askedToSubmit ? {} : undefined;
}

/** Listens to `keyup`. */
export function noteKeyUp(): void {
  enterKey = undefined;
}

/** The click or the Enter that is going on. A click on Submit commits at mousedown, and submits only after mouseup. */
export const gestureNow = (): Gesture | undefined => pressNow() ?? enterKey;

/** A submit that follows an edit is an autosave, even where a click on a button such as Clear made the edit. */
export function forgetGesture(): void {
  askedToSubmit = false;
}

/** Listens to `blur` and `focusout`. */
export function noteBlur(event: Event): void {
  lastBlur = event;
  setTimeout(() => (lastBlur = undefined));
}

/** Focus is on its way to another element. The document meanwhile says that nothing has it. */
export const isFocusMoving = (): boolean => !!lastBlur?.eventPhase;

/** Whether a submit that starts now is a script's, such as an autosave or a shortcut. */
export const isByScript = (): boolean => !askedToSubmit;

/** An app's tests click by script too, but give the button focus first. */
function isClickOnButton(event: Event): boolean {
  const button = (event.composedPath()[0] as Element).closest?.('button, [type=submit], [type=image], [role=button]');
  // Enter in an input clicks the form's submit button, which in a test is a script's click with no focus.
  return !!button && (event.isTrusted || button.matches(':focus') || askedToSubmit);
}

function isSubmittingKey(event: KeyboardEvent): boolean {
  if (event.key !== 'Enter' || event.isComposing) return false;
  const breaksLine = (event.target as Element).localName === 'textarea' && !event.ctrlKey && !event.metaKey;
  return !breaksLine;
}
