// `tabbable`'s own search is not used. It reads `children` and `parentElement` of a form, which a control can hide.
import { getTabIndex } from 'tabbable';
import { builtIn } from './built-in.ts';
import { childrenOf, descendantsOf, documentOf, isElement, matches, pathOf, type Root } from './tree.ts';

/** Elements that take focus unless they are disabled, hidden or inert. */
export const CONTROLS =
  'input:not([type=hidden]),select,textarea,button,a[href],summary,iframe,audio[controls],video[controls],' +
  '[tabindex]:not(slot),[contenteditable]:not([contenteditable=false])';

const NEVER_FOCUSED = ':disabled,input[type=hidden],summary:not(details>summary:first-of-type,[tabindex])';
const IN_CLOSED_DETAILS = 'details:not([open])>:not(summary:first-of-type)';

// jsdom, where apps run their tests, lays nothing out, so every element would count as hidden.
const hasLayout = (node: Node) => documentOf(node).documentElement.getClientRects().length > 0;
const hasBox = (element: Element) => builtIn(element).getClientRects().length > 0;
const tabIndexOf = (element: Element) => getTabIndex(builtIn(element));

/** Whether an element is in the page, with no `display: none` on it or above it. */
export function isDisplayed(element: Element): boolean {
  if (!builtIn(element).isConnected) return false;
  return (
    hasBox(element) || !pathOf(element).some((step) => isElement(step) && getComputedStyle(step).display === 'none')
  );
}

/** Whether an element is a `<dialog>` opened by `showModal()`. */
export const isNativeModal = (element: Element): boolean =>
  matches(element, 'dialog[open]') && matches(element, ':modal');

/** A modal dialog is not inert, even inside an element that is. */
function isInert(element: Element): boolean {
  const hasInert = (step: Element) => builtIn(step).hasAttribute('inert');
  const around = pathOf(element).filter(isElement);
  const place = around.findIndex(hasInert);
  return place >= 0 && !around.slice(0, place).some(isNativeModal);
}

/** With no `<summary>`, the browser draws one, and the `<details>` takes focus for it. */
const isBareDetails = (element: Element) =>
  matches(element, 'details') && !childrenOf(element).some((child) => matches(child, 'summary'));

export function canFocus(element: Element): boolean {
  if (!(matches(element, `${CONTROLS},area[href]`) || isBareDetails(element)) || matches(element, NEVER_FOCUSED))
    return false;
  if (builtIn(element).closest(IN_CLOSED_DETAILS) || isInert(element)) return false;
  if (/hidden|collapse/.test(getComputedStyle(element).visibility)) return false;
  return hasLayout(element) ? hasBox(element) : isDisplayed(element);
}

const isRadio = (element: Element): element is HTMLInputElement => (element as HTMLInputElement).type === 'radio';

/** Whether two elements are one stop: the same element, or radio buttons of one group. */
export function isSameStop(a: Element, b: Element): boolean {
  if (a === b) return true;
  return (
    isRadio(a) &&
    isRadio(b) &&
    a.name !== '' &&
    a.name === b.name &&
    a.form === b.form &&
    a.getRootNode() === b.getRootNode()
  );
}

/** The radio that is chosen in place of this one, if there is one. */
export function chosenInstead(element: Element): Element | undefined {
  if (!isRadio(element) || element.checked) return undefined;
  const chosen = [...(element.getRootNode() as ParentNode).querySelectorAll('input:checked')];
  return chosen.find((radio) => isSameStop(radio, element));
}

/** Tab stops only at the chosen radio of a group, unless that one cannot take focus. */
function givesWayToChosen(element: Element): boolean {
  const chosen = chosenInstead(element);
  return !!chosen && canFocus(chosen);
}

/** A frame is not counted: only the browser knows whether Tab stops in it. */
export const isTabStop = (element: Element): boolean =>
  canFocus(element) &&
  tabIndexOf(element) >= 0 &&
  !matches(element, 'iframe:not([tabindex])') &&
  !givesWayToChosen(element);

/** A stop, or all the stops of a shadow root or a slot, with the `tabindex` that places them among their neighbours. */
interface Run {
  tabIndex: number;
  stops: HTMLElement[];
}

function runsUnder(parent: Root, runs: Run[] = []): Run[] {
  for (const child of childrenOf(parent)) {
    if (isTabStop(child)) runs.push({ tabIndex: tabIndexOf(child), stops: [child] });
    const { shadowRoot, localName } = builtIn(child);
    if (!shadowRoot && localName !== 'slot') runsUnder(child, runs);
    else if (child.tabIndex >= 0 || !child.hasAttribute('tabindex'))
      runs.push({ tabIndex: child.tabIndex, stops: inTabOrder(child) });
  }
  return runs;
}

/** A positive `tabindex` comes first, but only within its own shadow root or slot. */
function inTabOrder(root: Root): HTMLElement[] {
  const rankOf = ({ tabIndex }: Run) => (tabIndex > 0 ? tabIndex : Number.MAX_SAFE_INTEGER);
  return runsUnder(root)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap(({ stops }) => stops);
}

/** What Tab visits under a root. It stops once in a radio group, even with no button chosen. */
export function tabStopsOf(root: Root): HTMLElement[] {
  const stops = inTabOrder(root === documentOf(root) ? (root as Document).body : root);
  const radios = stops.filter(isRadio);
  return stops.filter((stop) => (radios.find((radio) => isSameStop(radio, stop)) ?? stop) === stop);
}

/** The element that takes focus for another: itself, or for a wrapper the first control in it. */
export function entryOf(element: HTMLElement | null | undefined): HTMLElement | undefined {
  if (!element) return undefined;
  if (canFocus(element)) return element;
  const controls = descendantsOf(element).filter((inner) => matches(inner, CONTROLS));
  return controls.find(isTabStop) ?? controls.find(canFocus);
}
