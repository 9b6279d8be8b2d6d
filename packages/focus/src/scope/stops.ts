import { moveFocus } from '../dom/move-focus.ts';
import { collectOwned } from '../dom/ownership.ts';
import { CONTROLS, isSameStop, tabStopsOf } from '../dom/reach.ts';
import { closest, descendantsOf, follows, isElement, matches, type Root } from '../dom/tree.ts';
import { isSegmented, isTextField } from '../keys/text-keys.ts';
import { builtIn } from '../dom/built-in.ts';

const FRAMES = 'iframe,object,embed';

/** Chromium and Firefox stop at a box that scrolls, each by rules of its own. Safari does not. */
function scrolls(element: HTMLElement): boolean {
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** A closed shadow root cannot be detected. Its host is a custom element, or a box that is empty and yet has a height. */
function mayHaveClosedShadow(element: HTMLElement): boolean {
  if (builtIn(element).shadowRoot) return false;
  if (builtIn(element).localName.includes('-')) return matches(element, ':defined');
  return !element.firstChild && matches(element, 'div,span') && element.offsetHeight > 0;
}

/** Whether only the browser knows how often Tab stops in an element: never, once or many times. */
export function isOpaque(element: HTMLElement): boolean {
  if (matches(element, `${FRAMES},audio,video`) || isSegmented(element)) return true;
  return !matches(element, CONTROLS) && (scrolls(element) || mayHaveClosedShadow(element));
}

function possibleStopsOf(root: Root): HTMLElement[] {
  const known = new Set(tabStopsOf(root));
  // Not a dialog that scrolls: beside a modal one, a guard could not take focus.
  const mayStop = (element: HTMLElement) =>
    isOpaque(element) &&
    !matches(element, 'html,body,dialog,input,[tabindex^="-"]') &&
    builtIn(element).getClientRects().length > 0 &&
    builtIn(element).checkVisibility?.({ visibilityProperty: true }) !== false &&
    !closest(element, '[inert]');
  return [
    ...[...known].filter((stop) => stop.tabIndex > 0),
    ...descendantsOf(root).filter((element) => (known.has(element) ? element.tabIndex <= 0 : mayStop(element))),
  ];
}

/** Where Tab may stop under a root and in its portals, in the order of travel. Opaque elements count once. */
export function stopsOf(root: Root, backward = false): HTMLElement[] {
  const stops = collectOwned(root, possibleStopsOf);
  return backward ? stops.reverse() : stops;
}

/** The stops that are still to come after a node, which need not be one of them. */
export function stopsAfter(node: Node, stops: HTMLElement[], backward: boolean): HTMLElement[] {
  const index = isElement(node) ? stops.findIndex((stop) => isSameStop(stop, node)) : -1;
  return index >= 0 ? stops.slice(index + 1) : stops.filter((stop) => follows(stop, node) !== backward);
}

/** Focuses as Tab does, which selects an input's text and goes into a frame. */
function tabTo(stop: HTMLElement, backward: boolean): boolean {
  // A frame of another origin has no `contentDocument`. It takes focus itself, and the next Tab goes in.
  const inner = (stop as HTMLIFrameElement).contentDocument;
  if (inner?.body && tabToFirst(stopsOf(inner, backward), backward)) return true;
  if (!moveFocus(stop)) return false;
  if (stop.localName === 'input' && isTextField(stop)) (stop as HTMLInputElement).select();
  return true;
}

/** Focuses the first of some stops that takes focus. A box that scrolls gives way to the controls in it. */
export function tabToFirst(stops: HTMLElement[], backward: boolean): boolean {
  const wrapsControl = (box: HTMLElement) => isOpaque(box) && tabStopsOf(box).length > 0;
  return stops.some((stop) => !wrapsControl(stop) && tabTo(stop, backward));
}
