import { isFocusable, isTabbable, tabbable } from 'tabbable';
import { descendantsOf, documentOf, isElement, pathOf, type Root } from './tree.ts';

/** Elements that take focus unless they are disabled, hidden or inert. */
export const CONTROLS =
  'input:not([type=hidden]),select,textarea,button,a[href],summary,iframe,audio[controls],video[controls],' +
  '[tabindex]:not(slot),[contenteditable]:not([contenteditable=false])';

// jsdom, where apps run their tests, lays nothing out, so `tabbable` would take every element for hidden.
const hasLayout = (node: Node) => documentOf(node).documentElement.getClientRects().length > 0;
const checksFor = (node: Node) => ({ getShadowRoot: true, displayCheck: hasLayout(node) ? 'full' : 'none' }) as const;

/** Whether an element is in the page, with no `display: none` on it or above it. */
export function isDisplayed(element: Element): boolean {
  if (!element.isConnected) return false;
  if (element.getClientRects().length) return true;
  return !pathOf(element).some((step) => isElement(step) && getComputedStyle(step).display === 'none');
}

export const canFocus = (element: Element): boolean => isFocusable(element, checksFor(element)) && isDisplayed(element);

export const isTabStop = (element: Element): boolean => isTabbable(element, checksFor(element)) && isDisplayed(element);

/** Whether two elements are one stop: the same element, or radio buttons of one group. */
export function isSameStop(element: Element, other: Element): boolean {
  const [a, b] = [element, other] as [HTMLInputElement, HTMLInputElement];
  if (a === b) return true;
  const sameName = a.type === 'radio' && b.type === 'radio' && a.name !== '' && a.name === b.name;
  return sameName && a.form === b.form && a.getRootNode() === b.getRootNode();
}

/** What Tab visits under a root. With no button checked `tabbable` lists a whole radio group, where Tab stops once. */
export function tabStopsOf(root: Root): HTMLElement[] {
  const container = isElement(root) ? root : ((root as ShadowRoot).host ?? (root as Document).body);
  const stops = (tabbable(container, checksFor(root)) as HTMLElement[]).filter(isDisplayed);
  const radios = stops.filter((stop) => (stop as HTMLInputElement).type === 'radio');
  return stops.filter((stop) => (radios.find((radio) => isSameStop(radio, stop)) ?? stop) === stop);
}

/** The element that takes focus for another: itself, or for a wrapper the first control in it. */
export function entryOf(element: HTMLElement | null | undefined): HTMLElement | undefined {
  if (!element) return undefined;
  if (canFocus(element)) return element;
  const controls = descendantsOf(element).filter((inner) => inner.matches(CONTROLS));
  return controls.find(isTabStop) ?? controls.find(canFocus);
}
