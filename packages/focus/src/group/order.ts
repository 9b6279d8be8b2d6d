import { currentLayer, isInLayer } from '../dom/layers.ts';
import { findOwned, owns } from '../dom/ownership.ts';
import { entryOf, isSameStop, isTabStop } from '../dom/reach.ts';
import { activeElementOf, contains, documentOf, matches, type Root } from '../dom/tree.ts';

const FIELDS =
  'input:not([type=hidden],[type=button],[type=submit],[type=reset],[type=image]),select,textarea,' +
  '[contenteditable]:not([contenteditable=false]),[role=textbox],[role=searchbox],[role=combobox],[role=listbox],' +
  '[role=spinbutton],[role=slider],[role=checkbox],[role=switch],[role=radio]';

/** Whether an element holds a value. Buttons and links do not. */
export const isField = (element: Element): boolean => matches(element, FIELDS);

/** How to step through the fields under a root. */
export interface Step {
  backward?: boolean;
  wrap?: boolean;
  /** Elements that are stops even if they are not fields. */
  targets?: { has(element: HTMLElement): boolean };
  /** Narrows the stops further. */
  only?(element: HTMLElement): boolean;
}

/** The stop after or before the focused element, read from the document. From outside it is the first or the last. */
export function adjacentField(root: Root, { backward, wrap, targets, only }: Step = {}): HTMLElement | undefined {
  const active = activeElementOf(documentOf(root));
  const from = active && owns(root, active) ? active : undefined;
  const layer = currentLayer(root);
  const stops = findOwned(root, (element) => element === from || isField(element) || Boolean(targets?.has(element)));
  if (backward) stops.reverse();

  const index = from ? stops.indexOf(from) : -1;
  for (const stop of [...stops.slice(index + 1), ...(wrap ? stops.slice(0, Math.max(index, 0)) : [])]) {
    // A registered wrapper is entered at its first control, which must not pull focus back from a later one.
    if (from && contains(stop, from)) continue;
    const isTarget = targets?.has(stop) && (stop as HTMLInputElement).type !== 'radio';
    const entry = isTarget ? entryOf(stop) : isTabStop(stop) ? stop : undefined;
    if (!entry || (from && isSameStop(entry, from)) || !isInLayer(entry, layer)) continue;
    if (!only || only(entry)) return entry;
  }
  return undefined;
}
