import { combine, listen, type Cleanup } from '../dom/cleanup.ts';
import { owns } from '../dom/ownership.ts';
import { canFocus, isNativeModal } from '../dom/reach.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { tabDirectionOf } from '../keys/on-key.ts';
import { dialogOf, isAbove, isInPopoverAbove, scopesAround, type Openers, type OpenScope } from './open-scopes.ts';
import { steerTab } from './steer-tab.ts';
import { stopsAfter, stopsOf } from './stops.ts';
import { documentOf } from '../dom/tree.ts';

/** The stops that would follow a popover if it stood straight after its opener. `passed`: the popovers being left. */
function stopsBeyond(popover: OpenScope, backward: boolean, passed = [popover]): HTMLElement[] {
  const opener = popover.tabsOnFrom?.();
  if (!opener) return [];
  const around = scopesAround(opener).find(
    (scope) => !passed.includes(scope) && (scope.isContaining() || scope.tabsOnFrom?.()),
  );
  const isOutside = (stop: HTMLElement) => !passed.some(({ root }) => owns(root, stop));
  const stops = stopsOf(around?.root ?? opener.ownerDocument, backward).filter(isOutside);
  const ahead = backward ? [opener] : stopsAfter(opener, stops, false);
  if (!around) return ahead;
  return [...ahead, ...(around.isContaining() ? stops : stopsBeyond(around, backward, [...passed, around]))];
}

/** Makes Tab out of a scope go on from its opener, wherever in the page the scope is. */
export function tabOnFromOpener(scope: OpenScope, openers: Openers, isWanted: () => boolean): Cleanup {
  const { root } = scope;
  const document = documentOf(root);
  let tabbing = false;
  /** Tab has come in by the page's own order. Sending it back to the opener would make a loop with no way out. */
  let tabbedIn = false;

  scope.tabsOnFrom = () => {
    if (tabbedIn || !isWanted() || scope.isContaining()) return undefined;
    const opener = openers.find(({ element }) => canFocus(element) && !owns(root, element))?.element;
    const dialog = dialogOf(root);
    const isBehindModal = opener && dialog && isNativeModal(dialog) && !owns(dialog, opener);
    return isBehindModal ? undefined : opener;
  };

  const steers = (from: Node | null) =>
    Boolean(from && owns(root, from) && scope.tabsOnFrom!()) && !isAbove(scope, null) && !isInPopoverAbove(scope, from);

  return combine(
    steerTab(root, { steers, stopsBeyond: (backward) => stopsBeyond(scope, backward) }),
    listen(document, 'keydown', (event) => (tabbing = Boolean(tabDirectionOf(event))), true),
    listen(document, 'keyup', () => (tabbing = false), true),
    watchFocus(document, (active, before) => {
      if (!active || !before || !owns(root, active) || owns(root, before)) return;
      // Shift+Tab from a popover that this one opened is a return, not a new visit.
      if (!isInPopoverAbove(scope, before)) tabbedIn = tabbing;
    }),
  );
}
