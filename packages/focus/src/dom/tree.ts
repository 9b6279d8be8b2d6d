// The page as it is drawn: open shadow roots stand in for their host's children, and slots for what they show.
// Nothing here uses `instanceof`, which fails for the elements of another frame.

/** An element, or a whole document or shadow root. */
export type Root = Element | Document | ShadowRoot;

/** An element, a selector, a ref, or a function that finds the element when it is needed. */
export type FocusTarget = Element | string | { readonly current: Element | null } | (() => Element | null | undefined);

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export const isElement = (node: Node): node is HTMLElement => node.nodeType === 1;

export function parentOf(node: Node): Node | null {
  return (node as Element).assignedSlot ?? node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null);
}

/** A node and its ancestors, innermost first. */
export function pathOf(node: Node): Node[] {
  const path = [];
  for (let step: Node | null = node; step; step = parentOf(step)) path.push(step);
  return path;
}

export function contains(root: Node, node: Node): boolean {
  return root.contains(node) || pathOf(node).includes(root);
}

export function closest(node: Node, selector: string): HTMLElement | undefined {
  return pathOf(node).find((step): step is HTMLElement => isElement(step) && step.matches(selector));
}

/** Every element under a root, in the order that they are drawn. */
export function descendantsOf(root: Root, found: HTMLElement[] = []): HTMLElement[] {
  const slotted = (root as Element).localName === 'slot' ? (root as HTMLSlotElement).assignedElements() : [];
  for (const child of slotted) {
    found.push(child as HTMLElement);
    descendantsOf(child, found);
  }
  if (slotted.length) return found;
  const parent = (root as Element).shadowRoot ?? root;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    found.push(child as HTMLElement);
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
  return Boolean(otherBranch.compareDocumentPosition(branch) & branch.DOCUMENT_POSITION_FOLLOWING);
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
  if (typeof target === 'string') return descendantsOf(root).find((element) => element.matches(target));
  const element = typeof target === 'function' ? target() : target && 'nodeType' in target ? target : target?.current;
  return (element ?? undefined) as HTMLElement | undefined;
}

export const isRightToLeft = (element: Element): boolean =>
  // jsdom computes no direction.
  (getComputedStyle(element).direction || closest(element, '[dir]')?.dir) === 'rtl';
