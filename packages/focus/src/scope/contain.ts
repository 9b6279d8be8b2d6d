import { combine, listen, type Cleanup } from '../dom/cleanup.ts';
import { asStandIn, forceFocus, moveFocus } from '../dom/move-focus.ts';
import { collectOwned, owns } from '../dom/ownership.ts';
import { canFocus, isSameStop, tabStopsOf } from '../dom/reach.ts';
import { activeElementOf, contains, follows } from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { hasCommandKey, onKey } from '../keys/on-key.ts';
import { isSegmented, isTextField } from '../keys/text-keys.ts';

/** Focuses as Tab does, which selects an input's text. */
function tabTo(stop: HTMLElement): boolean {
  if (!moveFocus(stop)) return false;
  if (stop.localName === 'input' && isTextField(stop)) (stop as HTMLInputElement).select();
  return true;
}

/**
 * Keeps focus in a root and its portals. The browser still does the tabbing, and is overruled only at the edges.
 * `mayLeaveTo` allows for what has opened on top.
 */
export function containFocus(root: HTMLElement, mayLeaveTo: (element: HTMLElement | null) => boolean): Cleanup {
  const document = root.ownerDocument;
  let last = activeElementOf(document);
  let tabbing: { backward: boolean } | undefined;

  function stopsFor(backward: boolean): HTMLElement[] {
    const stops = collectOwned(root, tabStopsOf);
    return backward ? stops.reverse() : stops;
  }

  function onTab(event: KeyboardEvent): boolean {
    const active = activeElementOf(document);
    // WebKitGTK has no name for Tab while Shift is held.
    const key = event.key === 'Unidentified' ? event.code : event.key;
    if (key !== 'Tab' || hasCommandKey(event) || mayLeaveTo(active)) return false;
    const backward = event.shiftKey;
    const from = active && owns(root, active) ? active : undefined;
    const stops = stopsFor(backward);
    const index = from ? stops.findIndex((stop) => isSameStop(stop, from)) : -1;
    const next = index >= 0 ? stops[index + 1] : from && stops.find((stop) => follows(stop, from) !== backward);
    // Only the browser knows which part of a date input has focus.
    if (from && (isSegmented(from) || (next && contains(root, from) && contains(root, next)))) {
      tabbing = { backward };
      return false;
    }
    const stop = next ?? stops[0];
    if (stop) tabTo(stop);
    return true;
  }

  function onMove(active: HTMLElement | null) {
    const tab = tabbing;
    tabbing = undefined;
    if (!active || mayLeaveTo(active)) return;
    if (owns(root, active)) return void (last = active);
    const back = !tab && last && owns(root, last) && canFocus(last) ? last : stopsFor(tab?.backward ?? false)[0];
    asStandIn(() => moveFocus(back) || forceFocus(root));
  }

  return combine(
    onKey(document, onTab),
    listen(document, 'keyup', () => (tabbing = undefined), true),
    watchFocus(document, onMove),
  );
}
