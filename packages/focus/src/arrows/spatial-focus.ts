import { checkElement } from '../check-option.ts';
import { combine, lendAttribute, type Cleanup } from '../dom/cleanup.ts';
import { isInLayer, layerOf } from '../dom/layers.ts';
import { moveFocus } from '../dom/move-focus.ts';
import { canFocus, entryOf } from '../dom/reach.ts';
import { contains, descendantsOf, documentOf, isElement, matches, pathOf, resolveTarget } from '../dom/tree.ts';
import { hasCommandKey, onKey } from '../keys/on-key.ts';
import { isDropDown, keepsKey } from './keeps-key.ts';
import { keepFocus } from '../scope/keep-focus.ts';
import { directionOf, SPATIAL, VERTICAL, type Direction } from './directions.ts';
import { nearest, type Box } from './geometry.ts';
import { itemsOf } from './items.ts';
import { addRoute } from './routes.ts';
import { preferredEntry, sectionsAround, trackSections } from './sections.ts';
import { builtIn } from '../dom/built-in.ts';

/** Options of `spatialFocus`. */
export interface SpatialFocusOptions {
  /** A selector for the focusable elements that arrows visit. Default: all of them. */
  items?: string;
}

/** On an empty box: a selector for where an arrow that lands on the box leads. */
const GUIDE = 'data-focus-guide';

const boxOf = (element: Element): Box => builtIn(element).getBoundingClientRect();

/** The element that a guide's selector leads to. */
function destination(root: HTMLElement, selector: string | null): HTMLElement | undefined {
  const target = selector ? resolveTarget(selector, root) : undefined;
  return target && (preferredEntry(target) ?? entryOf(target));
}

/** The best of `items` for a move, taking each section that `from` is not in as one box. */
function choose(
  from: HTMLElement,
  direction: Direction,
  items: HTMLElement[],
  entered: Element[],
): HTMLElement | undefined {
  const units = new Map<HTMLElement, HTMLElement[]>();
  for (const item of items) {
    const unit = sectionsAround(item).findLast((section) => !entered.includes(section)) ?? item;
    if (!units.has(unit)) units.set(unit, []);
    units.get(unit)!.push(item);
  }
  const unit = nearest(boxOf(from), direction, [...units.keys()], boxOf);
  const inside = unit && units.get(unit)!;
  if (!inside || inside.includes(unit)) return unit;
  return preferredEntry(unit) ?? choose(from, direction, inside, [...entered, unit]) ?? inside[0];
}

/**
 * Moves focus with the arrow keys, by position on screen. An element with `data-focus-section` is one target. To
 * redirect an arrow key, put a selector in `data-focus-guide` on an empty box, or in `data-focus-up`, `-down`, `-left`
 * or `-right` on an item or a section. Returns a cleanup function.
 */
export function spatialFocus(within: HTMLElement | Document, options: SpatialFocusOptions = {}): Cleanup {
  checkElement(within, 'the root of spatialFocus');
  const root = isElement(within) ? within : within.body;

  function find(from: HTMLElement, direction: Direction): HTMLElement | undefined {
    const layer = layerOf(from);
    const leadsAway = (guide: Element) => (destination(root, builtIn(guide).getAttribute(GUIDE)) ?? from) !== from;
    const guides = descendantsOf(root).filter(
      (box) => builtIn(box).hasAttribute(GUIDE) && builtIn(box).getClientRects().length,
    );
    const items = [...itemsOf(root, options.items).filter(canFocus), ...guides.filter(leadsAway)].filter(
      (item) => item !== from && isInLayer(item, layer),
    );
    const sections = sectionsAround(from);

    // Outwards from the item: each section is searched before it is left.
    for (const around of pathOf(from).filter(isElement)) {
      const isBoundary = around === root || sections.includes(around);
      const found =
        isBoundary &&
        choose(
          from,
          direction,
          items.filter((item) => contains(around, item)),
          sections,
        );
      if (found) return destination(root, found.getAttribute(GUIDE)) ?? found;
      const routed = destination(root, builtIn(around).getAttribute(`data-focus-${direction}`));
      if (routed || around === root) return routed;
    }
    return undefined;
  }

  function handleKey(event: KeyboardEvent, target: HTMLElement): boolean {
    const direction = directionOf(event.key);
    if (!direction || event.shiftKey || hasCommandKey(event) || keepsKey(target, event.key)) return false;
    // The root is the target when it is the body and nothing has focus. A remote has no other way in.
    if (target === root) return moveFocus(itemsOf(root, options.items).find(canFocus));
    // At the region's edge, too, an arrow must not change a drop-down.
    return moveFocus(find(target, direction)) || isDropDown(target);
  }

  return combine(
    lendAttribute(root, SPATIAL, ''),
    lendAttribute(root, VERTICAL, ''),
    onKey(root, handleKey),
    addRoute({ root, find }),
    trackSections(documentOf(root), {}),
    keepFocus({ root, accepts: (element) => matches(element, options.items ?? '*') && canFocus(element) }),
  );
}
