import { combine, listen } from './cleanup.ts';
import { CONTROLS } from './reach.ts';
import { activeElementOf, documentOf, matches } from './tree.ts';
import { builtIn } from './built-in.ts';

let standingIn = false;

/** Focuses an element, and tells whether the browser agreed. It does not behind a modal dialog. */
export function moveFocus(element: HTMLElement | null | undefined): boolean {
  if (!element) return false;
  const before = activeElementOf(documentOf(element));
  builtIn(element).focus();
  // A focus handler may have passed focus on already.
  return before === element || activeElementOf(documentOf(element)) !== before;
}

/** Focuses any element, such as a heading. It is focusable only until it is left, so that a click does not select it. */
export function forceFocus(element: HTMLElement): boolean {
  if (matches(element, CONTROLS)) return moveFocus(element);
  element.tabIndex = -1;
  const release = combine(
    () => builtIn(element).removeAttribute('tabindex'),
    // A window that goes to the background also blurs, but its element keeps focus.
    listen(element, 'blur', () => activeElementOf(documentOf(element)) !== element && release()),
  );
  if (moveFocus(element)) return true;
  release();
  return false;
}

/** Runs a move that nobody asked for, such as to a neighbour or a default. A waiting request outlives it. */
export function asStandIn(move: () => boolean): boolean {
  const before = standingIn;
  standingIn = true;
  try {
    return move();
  } finally {
    standingIn = before;
  }
}

/** Whether the focus change that is being reported comes from `asStandIn`. */
export const isStandIn = (): boolean => standingIn;
