import { forwardRef, useCallback } from 'react';
import { focusSection, type FocusSectionOptions } from '../arrows/sections.ts';
import { resolveTarget } from '../dom/tree.ts';
import { useLatest } from './effects.ts';
import { useRegion, type RegionProps } from './region.ts';

/** Props of `FocusSection`. */
export interface FocusSectionProps extends RegionProps, FocusSectionOptions {}

/**
 * A part of the page that F6 stops at, that arrow keys treat as one target, and that remembers its last focused item.
 */
export const FocusSection = /* @__PURE__ */ forwardRef<HTMLElement, FocusSectionProps>(function FocusSection(
  { remember, defaultFocus, ...region },
  ref,
) {
  const target = useLatest(defaultFocus);
  const start = useCallback(
    (root: HTMLElement) => focusSection(root, { remember, defaultFocus: () => resolveTarget(target.current, root) }),
    [remember, target],
  );
  return useRegion(region, ref, start);
});
