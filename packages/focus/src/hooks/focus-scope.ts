import { forwardRef, useCallback, useEffect, useRef, useState } from 'react';
import { activeElementOf } from '../dom/tree.ts';
import { runScope, type FocusScopeOptions, type RunningScope } from '../scope/focus-scope.ts';
import { settleFocus } from '../scope/keep-focus.ts';
import { openersFrom } from '../scope/open-scopes.ts';
import { useCommitEffect, useLatest } from './effects.ts';
import { useRegion, type RegionProps } from './region.ts';

/** Props of `FocusScope`. */
export interface FocusScopeProps extends RegionProps, FocusScopeOptions {}

/**
 * Manages focus in a dialog or panel: focuses a default target, moves focus to a neighbour when the focused element is
 * removed, and restores focus on unmount. In or around a `<dialog>`, it opens and closes with that dialog.
 */
export const FocusScope = /* @__PURE__ */ forwardRef<HTMLElement, FocusScopeProps>(function FocusScope(
  { contain, defaultFocus, autoFocus, restoreFocus, ...region },
  ref,
) {
  const options = useLatest({ contain, defaultFocus, autoFocus, restoreFocus });
  // By the first effect, the opener may be gone and a child's `autoFocus` has moved focus.
  const [openers] = useState(() => (typeof document === 'undefined' ? [] : openersFrom(activeElementOf(document))));
  const running = useRef<RunningScope>(undefined);

  const start = useCallback(
    (root: HTMLElement) => {
      running.current = runScope(root, () => options.current, openers);
      return running.current.stop;
    },
    [options, openers],
  );
  const element = useRegion(region, ref, start);
  useCommitEffect(() => running.current?.update(), [contain]);
  // This cleanup runs once the element has left the page. StrictMode also runs it while the element stays.
  useEffect(() => () => void (activeElementOf(document) || settleFocus(document)), []);
  return element;
});
