import type { Cleanup } from './cleanup.ts';
import { descendantsOf, isElement, type Root } from './tree.ts';
import { builtIn } from './built-in.ts';

/** The attributes that commonly decide whether an element can take focus, and what Enter does in it. */
export const REACH_ATTRIBUTES = ['disabled', 'hidden', 'inert', 'open', 'class', 'style', 'tabindex', 'type'];

function matters({ type, target, attributeName, oldValue, addedNodes, removedNodes }: MutationRecord): boolean {
  // React writes an input's `type` again on every keystroke.
  if (type === 'attributes') return builtIn(target as Element).getAttribute(attributeName!) !== oldValue;
  return [...addedNodes, ...removedNodes].some(isElement);
}

/** Calls back when elements come or go under a root or in its open shadow roots, or their attributes change. */
export function watchTree(root: Root, onChange: () => void, attributeFilter?: string[]): Cleanup {
  const options = { subtree: true, childList: true, attributes: true, attributeOldValue: true, attributeFilter };
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) for (const node of addedNodes) if (isElement(node)) observeShadows(node);
    if (records.some(matters)) onChange();
  });

  function observeShadows(within: Root) {
    for (const { shadowRoot } of descendantsOf(within, [within as HTMLElement]).map(builtIn)) {
      if (shadowRoot) observer.observe(shadowRoot, options);
    }
  }

  observer.observe(root, options);
  observeShadows(root);
  return () => observer.disconnect();
}
