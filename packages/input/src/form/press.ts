import type { Gesture } from '../lifecycle/notices.ts';

/** A press can end without a mouseup: in a drag, a menu, another window, or with the pointer back over the page. */
const ENDINGS = ['mouseup', 'dragend', 'contextmenu', 'keydown', 'mousemove'];

let waiting: Set<() => void> | undefined;
let lastPress: Gesture | undefined;
/** The `mousedown` of the press that is going on, until the click that follows it is over. */
let press: Event | undefined;

/** The click that is going on. Both clicks of a double click are the same one. */
export const pressNow = (): Gesture | undefined => press && lastPress;

/** Whether a mouse button or a tap is between its down and its up, so that a click may follow. */
export const isPressed = (): boolean => !!waiting;

/** Calls back once, when the press ends. Returns the way to stop waiting. */
export function afterPress(callback: () => void): () => void {
  const callbacks = waiting;
  callbacks?.add(callback);
  return () => void callbacks?.delete(callback);
}

/** Listens to `mousedown`. */
export function notePress(event: Event): void {
  const { button, currentTarget, target } = event as MouseEvent;
  // The list of a native select swallows the mouseup.
  if (button || waiting || (target as Element).localName === 'select') return;
  const callbacks = (waiting = new Set());
  press = event;
  if (!lastPress || (event as MouseEvent).detail < 2) lastPress = { mayRepeat: true };

  function end(ending: Event): void {
    if (ending.type === 'mousemove' && (ending as MouseEvent).buttons) return;
    for (const type of ENDINGS) window.removeEventListener(type, end, true);
    waiting = undefined;
    if (ending.type === 'mouseup') setTimeout(() => press === event && (press = undefined));
    else press = undefined;
    for (const callback of callbacks) callback();
  }
  const window = (currentTarget as Window).window ?? (currentTarget as Node).ownerDocument!.defaultView!;
  for (const type of ENDINGS) window.addEventListener(type, end, true);
}
