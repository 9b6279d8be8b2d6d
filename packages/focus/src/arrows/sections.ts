import { checkElement } from '../check-option.ts';
import { combine, lendAttribute, type Cleanup } from '../dom/cleanup.ts';
import { documentService } from '../dom/document-service.ts';
import { currentLayer, isInLayer } from '../dom/layers.ts';
import { forceFocus, moveFocus } from '../dom/move-focus.ts';
import { canFocus, entryOf, isDisplayed } from '../dom/reach.ts';
import {
  activeElementOf,
  closest,
  contains,
  descendantsOf,
  documentOf,
  follows,
  isElement,
  matches,
  pathOf,
  resolveTarget,
  type FocusTarget,
} from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { onKey } from '../keys/on-key.ts';
import { builtIn } from '../dom/built-in.ts';

/** Options of `focusSection`. */
export interface FocusSectionOptions {
  /** When focus enters the section, it goes to the item that last had focus there. Default: `true`. */
  remember?: boolean;
  /** What gets focus when no item is remembered. Default: the nearest item for an arrow key, the first for F6. */
  defaultFocus?: FocusTarget;
}

const ATTRIBUTE = 'data-focus-section';
const SECTION = `[${ATTRIBUTE}]`;

const settings = new WeakMap<Element, FocusSectionOptions>();
const memory = new WeakMap<Element, HTMLElement>();

/** The sections that a node is in, innermost first. */
export function sectionsAround(node: Node): HTMLElement[] {
  return pathOf(node).filter((step): step is HTMLElement => isElement(step) && builtIn(step).hasAttribute(ATTRIBUTE));
}

/** Where a section wants to be entered, if it has a wish. */
export function preferredEntry(section: HTMLElement): HTMLElement | undefined {
  const { remember = true, defaultFocus } = settings.get(section) ?? {};
  const last = remember ? memory.get(section) : undefined;
  return last && contains(section, last) && canFocus(last) ? last : entryOf(resolveTarget(defaultFocus, section));
}

function cycle(document: Document, backward: boolean): boolean {
  const active = activeElementOf(document);
  const layer = currentLayer(document);
  const here = active && closest(active, SECTION);
  // A section around the current one would only lead back to where focus is.
  const sections = descendantsOf(document).filter(
    (element) => matches(element, SECTION) && !(here && contains(element, here)) && isInLayer(element, layer),
  );
  if (backward) sections.reverse();
  const from = here ?? active;
  const start = Math.max(0, from ? sections.findIndex((section) => follows(section, from) !== backward) : 0);
  return [...sections.slice(start), ...sections.slice(0, start)].some((section) => {
    const entry = preferredEntry(section) ?? entryOf(section);
    return entry ? moveFocus(entry) : isDisplayed(section) && forceFocus(section);
  });
}

/** Remembers each section's last item, and cycles through the sections with F6. */
export const trackSections = /* @__PURE__ */ documentService<object>((document) =>
  combine(
    watchFocus(document, (active, before) => {
      // What had focus before tracking began is heard of only as it is left.
      for (const item of [before, active]) {
        if (item) for (const section of sectionsAround(item)) if (section !== item) memory.set(section, item);
      }
    }),
    onKey(document, (event) => event.key === 'F6' && !event.altKey && cycle(document, event.shiftKey)),
  ),
);

/**
 * Makes an element a section: F6 stops at it, and `spatialFocus` treats it as one target. Returns a cleanup function.
 */
export function focusSection(element: HTMLElement, options: FocusSectionOptions = {}): Cleanup {
  checkElement(element, 'a focus section');
  settings.set(element, options);
  return combine(lendAttribute(element, ATTRIBUTE, ''), trackSections(documentOf(element), {}), () =>
    settings.delete(element),
  );
}
