import { combine, listen } from '@fieldwright/focus/internal';
import type { MouseEvent as ReactMouseEvent } from 'react';

/** The usual time between the presses of a double click, in milliseconds. */
const DOUBLE_CLICK = 500;

/** An Enter that comes within this many milliseconds of the last one is a slip. */
const DOUBLE_ENTER = 1000;

/** How far apart the two presses can be, in pixels. */
const REACH = { mouse: 5, finger: 20 };

let stopEarlierGuard: (() => void) | undefined;

/**
 * Call this first in the handler of a click that removes, closes or moves what was clicked. If the click turns out to be
 * half of a double click, the other half does nothing, wherever it lands. If Enter made the click, a second Enter does
 * not submit the form from the input that has got the focus.
 *
 * `repeatable` is a button that may be clicked again if it is still in the page, such as "Next month".
 */
export function ignoreSecondClick(click: ReactMouseEvent, repeatable?: Element | null): void {
  stopEarlierGuard?.();
  stopEarlierGuard = click.detail ? guardPointer(click, repeatable) : guardEnter(click);
}

function cancel(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function guardPointer(first: ReactMouseEvent, repeatable?: Element | null): () => void {
  const window = first.currentTarget.ownerDocument.defaultView!;
  let isSecondTap = false;
  let isIgnoring = false;

  // A pointer event has no count of clicks, and Safari counts no taps. So these go by time and place.
  function onPointerDown(event: PointerEvent): void {
    const isMouse = event.pointerType === 'mouse';
    const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
    const isNear = distance <= (isMouse ? REACH.mouse : REACH.finger);
    const isSecond = event.isTrusted && isNear && event.timeStamp - first.timeStamp < DOUBLE_CLICK;
    isSecondTap = isSecond && !isMouse;
    isIgnoring = false;
    if (isSecond && !repeatable?.isConnected) event.stopPropagation();
  }

  function onMouseDown(event: MouseEvent): void {
    isIgnoring = (event.detail > 1 || isSecondTap) && !repeatable?.isConnected;
    if (isIgnoring) cancel(event);
    else stop();
  }

  // A click with no count comes from a key or a script.
  const onRelease = (event: MouseEvent) => isIgnoring && event.detail > 0 && cancel(event);

  const stop = combine(
    listen(window, 'pointerdown', onPointerDown, true),
    listen(window, 'mousedown', onMouseDown, true),
    ...(['mouseup', 'click', 'dblclick'] as const).map((type) => listen(window, type, onRelease, true)),
  );
  return stop;
}

function guardEnter(first: ReactMouseEvent): (() => void) | undefined {
  const button = first.target as HTMLButtonElement;
  // A script may click a button too, but gives it no focus.
  if (!button.form || !button.matches(':focus')) return undefined;

  function onKeyDown(event: KeyboardEvent): void {
    const isSecond = event.key === 'Enter' && (event.repeat || event.timeStamp - first.timeStamp < DOUBLE_ENTER);
    if (!isSecond) stop();
    else if ((event.target as Element).matches('input, select')) cancel(event);
  }

  const stop = listen(button.form, 'keydown', onKeyDown, true);
  return stop;
}
