import { checkElement } from '../check-option.ts';
import { createGroupStore } from './group-store.ts';
import type { FocusGroup, FocusGroupOptions } from './group-types.ts';

/**
 * Tracks and moves focus under `root`. Without a root, the group covers the document. On a server it does nothing, so a
 * store can create one before anything is rendered.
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
