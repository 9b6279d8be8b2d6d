import { combine, listen, type Cleanup } from '../dom/cleanup.ts';
import { asStandIn, forceFocus, moveFocus } from '../dom/move-focus.ts';
import { collectOwned, owns } from '../dom/ownership.ts';
import { canFocus, tabStopsOf } from '../dom/reach.ts';
import { activeElementOf, contains, documentOf, isElement, targetOf } from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { tabDirectionOf } from '../keys/on-key.ts';
import { isAbove, isInPopoverAbove, type OpenScope } from './open-scopes.ts';
import { steerTab } from './steer-tab.ts';

/** Keeps focus in a scope and its portals, or in what has opened on top: Tab wraps, and focus that strays comes back. */
export function containFocus(scope: OpenScope): Cleanup {
  const { root } = scope;
  const document = documentOf(root);
  let last = activeElementOf(document);
  /** Set while Tab is down. */
  let tabbing: 'forward' | 'backward' | undefined;
  /** Set while a mouse button is down in the scope. */
  let pressing = false;

  function steers(from: Node | null): boolean {
    const element = from && (isElement(from) ? from : from.parentElement);
    return !isAbove(scope, element) && !isInPopoverAbove(scope, from);
  }

  function onMove(active: HTMLElement | null) {
    const tab = tabbing;
    tabbing = undefined;
    if (!active || isAbove(scope, active)) return;
    if (owns(root, active)) return void (last = active);
    // A click on the scope's text focuses a dialog around the scope. Taking focus back would scroll the text away.
    if (pressing && contains(active, root)) return;
    const canReturn = !tab && last && owns(root, last) && canFocus(last);
    const back = canReturn ? last : collectOwned(root, tabStopsOf).at(tab === 'backward' ? -1 : 0);
    asStandIn(() => moveFocus(back) || forceFocus(root));
  }

  return combine(
    steerTab(root, { steers }),
    listen(document, 'keydown', (event) => ([tabbing, pressing] = [tabDirectionOf(event), false]), true),
    listen(document, 'keyup', () => (tabbing = undefined), true),
    listen(document, 'mousedown', (event) => (pressing = owns(root, targetOf(event))), true),
    listen(document, 'mouseup', () => (pressing = false), true),
    watchFocus(document, onMove),
  );
}
