import { CONTROLS } from '../dom/reach.ts';
import { contains, descendantsOf, documentOf, isElement, matches, parentOf } from '../dom/tree.ts';
import { builtIn } from '../dom/built-in.ts';

/** Where an element is, or was. The browser keeps a range at that spot whatever is removed around it. */
export type Place = Range[];

/** Marks an element's place, with one range for each shadow root around it. Ranges cost until collected, so reuse them. */
export function markPlace(element: Element, reuse: Place = []): Place {
  const place: Place = [];
  for (
    let step: Node | undefined = element;
    step && builtIn(step).parentNode;
    step = (builtIn(step).getRootNode() as ShadowRoot).host
  ) {
    const range = reuse[place.length] ?? documentOf(element).createRange();
    range.setStartBefore(step);
    range.collapse(true);
    place.push(range);
  }
  return place;
}

const controlsIn = (node: Node) =>
  isElement(node) ? descendantsOf(node, [node]).filter((element) => matches(element, CONTROLS)) : [];

/** The controls around a place, nearest first: those after it in its parent, those before it, then a level further out. */
export function* neighboursOf(place: Place, root: Node): Generator<HTMLElement> {
  const range = place.find(({ startContainer }) => builtIn(startContainer).isConnected);
  if (!range || !contains(root, range.startContainer)) return yield* controlsIn(root);

  let parent: Node | null = range.startContainer;
  let after: Node | null = builtIn(parent).childNodes[range.startOffset] ?? null;
  let before: Node | null = builtIn(parent).childNodes[range.startOffset - 1] ?? null;
  while (parent) {
    for (; after; after = builtIn(after).nextSibling) yield* controlsIn(after);
    for (; before; before = builtIn(before).previousSibling) yield* controlsIn(before).reverse();
    if (parent === root) return;
    [after, before, parent] = [builtIn(parent).nextSibling, builtIn(parent).previousSibling, parentOf(parent)];
  }
}
