import { owns } from './ownership.ts';
import { entryOf, isNativeModal } from './reach.ts';
import { activeElementOf, closest, documentOf, matches, type Root } from './tree.ts';

/** Marks the root of a scope that contains focus. */
export const CONTAINED = 'data-focus-contained';

const MODALS = `[aria-modal=true],[${CONTAINED}]`;
const LAYERS = `dialog,[role=dialog],[role=alertdialog],${MODALS}`;

/** The dialog that a node is in, if any. */
export const layerOf = (node: Node): HTMLElement | undefined => closest(node, LAYERS);

/** The dialog that the person is working in, as far as it concerns a root. */
export function currentLayer(root: Root): HTMLElement | undefined {
  const document = documentOf(root);
  const active = activeElementOf(document);
  if (active && owns(root, active)) return layerOf(active);
  const modal = [...document.querySelectorAll<HTMLElement>(`dialog[open],${MODALS}`)].findLast(
    (layer) => (matches(layer, MODALS) || isNativeModal(layer)) && entryOf(layer),
  );
  return modal ?? layerOf(root);
}

/** Whether an element belongs to a dialog, or with no dialog to the page beneath. */
export function isInLayer(element: Element, layer: Element | undefined): boolean {
  const own = layerOf(element);
  return own || !layer ? own === layer : owns(layer, element);
}
