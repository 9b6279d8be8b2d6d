import { combine, type Cleanup } from './cleanup.ts';
import { moveFocus } from './move-focus.ts';
import { entryOf } from './reach.ts';
import { waitForTarget } from './wait-for-target.ts';
import { documentOf, matches } from './tree.ts';

/** There is one focus, so any request replaces the one that was waiting. This gives that one up. */
let dropLatest: Cleanup | undefined;

export const dropLatestRequest = (): void => dropLatest?.();

/** A request to move focus that is waiting for its target. */
export interface FocusRequest {
  retry(): void;
  drop: Cleanup;
}

/** Focuses a target as soon as it can take focus, unless the person moves on first. `onEnd` is called either way. */
export function waitToFocus(page: Document, find: () => HTMLElement | undefined, onEnd?: () => void): FocusRequest {
  const retry = () => void (moveFocus(find()) && drop());
  const drop: Cleanup = combine(
    waitForTarget(page, { find, retry, drop: () => drop() }),
    () => (dropLatest = undefined),
    onEnd,
  );
  dropLatest = drop;
  return { retry, drop };
}

/** Focuses an element now, or as soon as it is enabled and shown. Returns the way to give up. */
export function focusWhenAble(element: HTMLElement): Cleanup | undefined {
  dropLatestRequest();
  if (matches(element, ':focus-within') || moveFocus(entryOf(element))) return undefined;
  return waitToFocus(documentOf(element), () => entryOf(element)).drop;
}
