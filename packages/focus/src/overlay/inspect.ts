import { canFocus, CONTROLS, isNativeModal, tabStopsOf } from '../dom/reach.ts';
import { closest, contains, descendantsOf, documentOf, matches, type Root } from '../dom/tree.ts';

/** A control, with its position in the tab order or the reason that it has none. */
export type Finding = { element: HTMLElement; position: number } | { element: HTMLElement; skipped: string };

function whySkipped(element: HTMLElement): string {
  if (matches(element, ':disabled')) return 'disabled';
  if (closest(element, '[inert]')) return 'inert';
  if (!canFocus(element)) return 'hidden';
  return element.tabIndex < 0 ? 'tabindex -1' : 'its radio group is one stop';
}

export function inspect(root: Root): Finding[] {
  const modal = [...documentOf(root).querySelectorAll('dialog')].findLast(isNativeModal);
  const isBehind = (element: Element) => Boolean(modal && !contains(modal, element));
  const stops = tabStopsOf(root).filter((stop) => !isBehind(stop));
  return descendantsOf(root)
    .filter((element) => matches(element, CONTROLS))
    .map((element) => {
      const position = stops.indexOf(element) + 1;
      if (position) return { element, position };
      return { element, skipped: isBehind(element) ? 'behind a modal dialog' : whySkipped(element) };
    });
}
