import { CONTROLS } from '../dom/reach.ts';
import { descendantsOf, type Root } from '../dom/tree.ts';

/** The items under a root: those that match a selector, or else every control but the wrappers that only script focuses. */
export function itemsOf(root: Root, selector: string | undefined): HTMLElement[] {
  const matches = descendantsOf(root).filter((element) => element.matches(selector ?? CONTROLS));
  if (selector) return matches;
  return matches.filter((item, index) => {
    const isWrapper = item.getAttribute('tabindex') === '-1' && !item.hasAttribute('role');
    return !(isWrapper && item.contains(matches[index + 1] ?? null));
  });
}
