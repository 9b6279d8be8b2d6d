import type { Cleanup } from '../dom/cleanup.ts';
import { moveFocus } from '../dom/move-focus.ts';
import { ownersOf, owns } from '../dom/ownership.ts';
import { canFocus, isNativeModal, isTabStop } from '../dom/reach.ts';
import { closest, contains } from '../dom/tree.ts';
import { markPlace, neighboursOf, type Place } from './place.ts';
import { builtIn } from '../dom/built-in.ts';

/** Where focus came from: the opener, then whatever opened the scope that the opener is in, and so on. */
export type Openers = { element: HTMLElement; place: Place }[];

export interface OpenScope {
  root: HTMLElement;
  openers: Openers;
  /** Whether it took focus on opening, which puts it on top of the scopes before it. */
  tookFocus: boolean;
  isContaining(): boolean;
  /** For a popover, the opener that Tab goes on from when it leaves. */
  tabsOnFrom?(): HTMLElement | undefined;
}

/** From the bottom to the top. */
const open: OpenScope[] = [];

export function pushScope(scope: OpenScope): Cleanup {
  // React starts a child before its parent.
  const firstInside = open.findIndex(({ root }) => root !== scope.root && owns(scope.root, root));
  open.splice(firstInside < 0 ? open.length : firstInside, 0, scope);
  return () => void open.splice(open.indexOf(scope), 1);
}

/** Whether something that opened on top of a scope is in charge of an element. */
export function isAbove(scope: OpenScope, element: HTMLElement | null): boolean {
  const later = open.slice(open.indexOf(scope) + 1);
  if (later.some((other) => other.isContaining())) return true;
  if (!element) return false;
  if (later.some(({ root, tookFocus }) => tookFocus && owns(root, element) && !owns(scope.root, root))) return true;
  const dialog = closest(element, 'dialog');
  return Boolean(dialog && isNativeModal(dialog) && !contains(dialog, scope.root) && dialog !== dialogOf(scope.root));
}

/** Whether a node is in a popover that opened on top of a scope. That popover steers Tab. */
export const isInPopoverAbove = (scope: OpenScope, node: Node | null): boolean =>
  open.slice(open.indexOf(scope) + 1).some((other) => node && owns(other.root, node) && other.tabsOnFrom?.());

/** The open scopes that an element is in, innermost first. */
export const scopesAround = (element: HTMLElement): OpenScope[] => ownersOf(element, open);

/** The `<dialog>` that a scope opens and closes with: the one that it is, is in, or wraps. */
export function dialogOf(root: HTMLElement): HTMLElement | undefined {
  const only = builtIn(root).childElementCount === 1 ? (builtIn(root).firstElementChild as HTMLElement) : undefined;
  return only?.localName === 'dialog' ? only : closest(root, 'dialog');
}

export function openersFrom(element: HTMLElement | null): Openers {
  if (!element) return [];
  return [{ element, place: markPlace(element) }, ...scopesAround(element).flatMap(({ openers }) => openers)];
}

/** Focuses the nearest opener that survives, or failing that a neighbour of the first one. */
export function returnTo(openers: Openers): void {
  if (openers.some(({ element }) => canFocus(element) && moveFocus(element))) return;
  const first = openers.at(-1);
  if (!first) return;
  for (const neighbour of neighboursOf(first.place, first.element.ownerDocument.body)) {
    if (isTabStop(neighbour) && moveFocus(neighbour)) return;
  }
}
