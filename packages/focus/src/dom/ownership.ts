import type { Cleanup } from './cleanup.ts';
import { contains, descendantsOf, documentOf, type Root } from './tree.ts';
import { builtIn } from './built-in.ts';

const portalTests = new WeakMap<Node, (node: Node) => boolean>();

/** Lets a root own what a framework renders for it elsewhere in the page. */
export function claimPortals(root: Element, isInPortal: (node: Node) => boolean): Cleanup {
  portalTests.set(root, isInPortal);
  return () => portalTests.delete(root);
}

/** Whether a node is under a root, or in one of its portals. */
export function owns(root: Node, node: Node): boolean {
  return contains(root, node) || (portalTests.get(root)?.(node) ?? false);
}

/** What `collect` finds under a root and in its portals. */
export function collectOwned(root: Root, collect: (root: Root) => HTMLElement[]): HTMLElement[] {
  if (!portalTests.has(root) || !builtIn(root).isConnected) return collect(root);
  return collect(documentOf(root)).filter((element) => element !== root && owns(root, element));
}

/** The elements under a root and in its portals that pass a test, in document order. */
export function findOwned(root: Root, test: (element: HTMLElement) => boolean): HTMLElement[] {
  return collectOwned(root, (within) => descendantsOf(within).filter(test));
}

/** The members whose root owns a node: innermost first, and the newest first among those with the same root. */
export function ownersOf<Member extends { root: Node }>(node: Node, members: Iterable<Member>): Member[] {
  return [...members]
    .filter(({ root }) => owns(root, node))
    .reverse()
    .sort((a, b) => (a.root === b.root ? 0 : owns(a.root, b.root) ? 1 : -1));
}
