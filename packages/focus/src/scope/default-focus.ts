import { combine, listen, type Cleanup } from '../dom/cleanup.ts';
import { CONTAINED } from '../dom/layers.ts';
import { asStandIn, forceFocus, moveFocus } from '../dom/move-focus.ts';
import { collectOwned, findOwned, owns } from '../dom/ownership.ts';
import { CONTROLS, entryOf, isDisplayed, tabStopsOf } from '../dom/reach.ts';
import {
  activeElementOf,
  closest,
  contains,
  documentOf,
  matches,
  resolveTarget,
  type FocusTarget,
} from '../dom/tree.ts';
import { waitForTarget } from '../dom/wait-for-target.ts';
import { builtIn } from '../dom/built-in.ts';

/** How markup declares a default. React does not write `autofocus` in the browser. */
const DECLARED = '[data-autofocus],[autofocus]';

export function findDefault(root: HTMLElement, target: FocusTarget = DECLARED): HTMLElement | undefined {
  if (typeof target !== 'string') return resolveTarget(target, root);
  // What a dialog inside the scope declares is that dialog's own.
  const isOwn = (element: Element) => {
    const dialog = target === DECLARED && closest(element, `dialog:not([open]),[${CONTAINED}]`);
    return !dialog || contains(dialog, root);
  };
  const matching = findOwned(root, (element) => matches(element, target) && isOwn(element));
  return matching.find(entryOf) ?? matching[0];
}

/** Focuses a scope's default. Until that can be done the first stop stands in, and the person may move on from it. */
export function focusDefault(
  root: HTMLElement,
  target: () => FocusTarget | undefined,
  isCovered: () => boolean,
): Cleanup | undefined {
  const document = documentOf(root);
  const find = () => findDefault(root, target());

  function focusDeclared(): boolean {
    const element = find();
    if (!element) return false;
    // A heading or a paragraph is a good place to start reading.
    const isText = !matches(element, CONTROLS) && !builtIn(element).querySelector(CONTROLS);
    return isText ? isDisplayed(element) && forceFocus(element) : moveFocus(entryOf(element));
  }

  function standIn(): boolean {
    const active = activeElementOf(document);
    if (active && active !== root && owns(root, active)) return true;
    return moveFocus(collectOwned(root, tabStopsOf)[0]) || forceFocus(root);
  }

  if (asStandIn(focusDeclared)) return undefined;
  asStandIn(standIn);
  const stop: Cleanup = combine(
    waitForTarget(document, {
      find,
      retry: () => (isCovered() || asStandIn(focusDeclared) ? stop() : asStandIn(standIn)),
      drop: () => stop(),
    }),
    // Typing in the stand-in is a choice of it.
    listen(root, 'input', () => stop()),
  );
  return stop;
}
