// The page as it is drawn: open shadow roots stand in for their host's children, and slots for what they show.
// Nothing here uses `instanceof`, which fails for the elements of another frame.
import { builtIn } from './built-in.ts';

/** An element, or a whole document or shadow root. */
export type Root = Element | Document | ShadowRoot;

/** An element, a selector, a ref, or a function that finds the element when it is needed. */
export type FocusTarget = Element | string | { readonly current: Element | null } | (() => Element | null | undefined);

export const documentOf = (node: Node): Document => builtIn(node).ownerDocument ?? (node as Document);

export const isElement = (node: Node): node is HTMLElement => builtIn(node).nodeType === 1;

export const matches = (element: Element, selector: string): boolean => builtIn(element).matches(selector);

export function parentOf(node: Node): Node | null {
  const { assignedSlot, parentNode } = builtIn(node as Element);
  return assignedSlot ?? parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null);
}

/** A node and its ancestors, innermost first. */
export function pathOf(node: Node): Node[] {
  const path = [];
  for (let step: Node | null = node; step; step = parentOf(step)) path.push(step);
  return path;
}

export function contains(root: Node, node: Node): boolean {
  return builtIn(root).contains(node) || pathOf(node).includes(root);
}

export function closest(node: Node, selector: string): HTMLElement | undefined {
  return pathOf(node).find((step): step is HTMLElement => isElement(step) && matches(step, selector));
}

/** The elements directly under a root, as they are drawn. */
export function childrenOf(root: Root): HTMLElement[] {
  const own = builtIn(root as Element);
  const children = own.localName === 'slot' ? (root as HTMLSlotElement).assignedElements() : [];
  if (children.length) return children as HTMLElement[];
  for (let child = (own.shadowRoot ?? own).firstElementChild; child; child = builtIn(child).nextElementSibling) {
    children.push(child);
  }
  return children as HTMLElement[];
}

/** Every element under a root, in the order that they are drawn. */
export function descendantsOf(root: Root, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(root)) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** Whether `node` comes after `other`, or inside it. */
export function follows(node: Node, other: Node): boolean {
  const [path, otherPath] = [pathOf(node).reverse(), pathOf(other).reverse()];
  const fork = path.findIndex((step, depth) => step !== otherPath[depth]);
  const [branch, otherBranch] = [path[fork], otherPath[fork]];
  if (!branch || !otherBranch) return Boolean(branch);
  return Boolean(builtIn(otherBranch).compareDocumentPosition(branch) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** The element that has focus, or `null` when the page itself has it. */
export function activeElementOf(document: Document): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body ? null : (active as HTMLElement | null);
}

/** Where an event began, before a shadow root hid it. */
export const targetOf = (event: Event): HTMLElement => (event.composedPath()[0] ?? event.target) as HTMLElement;

/** The element that a target stands for just now. A selector is looked up under `root`. */
export function resolveTarget(target: FocusTarget | null | undefined, root: Root): HTMLElement | undefined {
  if (typeof target === 'string') return descendantsOf(root).find((element) => matches(element, target));
  const element = typeof target === 'function' ? target() : target && 'nodeType' in target ? target : target?.current;
  return (element ?? undefined) as HTMLElement | undefined;
}

export const isRightToLeft = (element: Element): boolean =>
  // jsdom computes no direction.
  (getComputedStyle(element).direction || builtIn(closest(element, '[dir]') ?? (element as HTMLElement)).dir) === 'rtl';
