import { createFocusGroup } from '@fieldwright/focus';

/** Focuses an element as soon as it is enabled, unless the person moves on first. Returns the way to give up. */
export function focusWhenEnabled(element: HTMLElement): () => void {
  const group = createFocusGroup<true>();
  group.register(true, element);
  group.subscribe(() => group.destroy());
  group.focus(true);
  if (group.current) group.destroy();
  return group.destroy;
}
