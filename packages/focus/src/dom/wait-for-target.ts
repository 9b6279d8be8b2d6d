import { combine, listen, type Cleanup } from './cleanup.ts';
import { layerOf } from './layers.ts';
import { isStandIn } from './move-focus.ts';
import { canFocus } from './reach.ts';
import { contains } from './tree.ts';
import { watchFocus } from './watch-focus.ts';
import { watchTree } from './watch-tree.ts';

interface Wait {
  /** The target, if it is mounted. */
  find(): HTMLElement | undefined;
  /** Called whenever the target may have become able to take focus. */
  retry(): void;
  /** Called when the person has moved focus. */
  drop(): void;
}

/** Watches the page on behalf of a target that cannot take focus yet. */
export function waitForTarget(document: Document, { find, retry, drop }: Wait): Cleanup {
  let waiting = true;

  function onMove(active: HTMLElement | null, before: HTMLElement | null) {
    if (isStandIn()) return;
    // Focus also goes nowhere when its element is removed or disabled, and Chromium reports that before it happens.
    if (!active) return queueMicrotask(() => waiting && before && canFocus(before) && drop());
    // A dialog that opens takes focus by itself, and may be just what the target was waiting for.
    const [target, layer] = [find(), layerOf(active)];
    const opened = target && layer && contains(layer, target) && !(before && contains(layer, before));
    if (!opened) drop();
  }

  return combine(
    () => (waiting = false),
    watchFocus(document, onMove),
    watchTree(document, retry),
    // These show an element with no change to the DOM.
    ...(['transitionend', 'animationend', 'toggle'] as const).map((type) => listen(document, type, retry, true)),
  );
}
