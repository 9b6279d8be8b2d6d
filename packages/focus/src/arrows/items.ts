import { CONTROLS } from '../dom/reach.ts';
import { descendantsOf, matches, type Root } from '../dom/tree.ts';
import { builtIn } from '../dom/built-in.ts';

/** The items under a root: those that match a selector, or else every control but the wrappers that only script focuses. */
export function itemsOf(root: Root, selector: string | undefined): HTMLElement[] {
  const matching = descendantsOf(root).filter((element) => matches(element, selector ?? CONTROLS));
  if (selector) return matching;
  return matching.filter((item, index) => {
    const isWrapper = builtIn(item).getAttribute('tabindex') === '-1' && !builtIn(item).hasAttribute('role');
    return !(isWrapper && builtIn(item).contains(matching[index + 1] ?? null));
  });
}
