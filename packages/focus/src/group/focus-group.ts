import { checkElement } from '../check-option.ts';
import { createGroupStore } from './group-store.ts';
import type { FocusGroup, FocusGroupOptions } from './group-types.ts';

/**
 * Makes focus under `root` a piece of state. With no root the group covers the document, and on a server it does
 * nothing, so a store can make one before anything is rendered.
 */
export function createFocusGroup<Key = string>(
  root?: Element | Document | ShadowRoot | null,
  options: FocusGroupOptions = {},
): FocusGroup<Key> {
  if (root) checkElement(root, 'the root of a focus group');
  const store = createGroupStore<Key>(options);
  if (typeof document !== 'undefined' || root) store.connect(root ?? document);
  return store.group;
}
