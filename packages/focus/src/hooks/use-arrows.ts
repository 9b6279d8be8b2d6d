import { useCallback } from 'react';
import { rovingFocus, type RovingFocusOptions } from '../arrows/roving-focus.ts';
import { spatialFocus, type SpatialFocusOptions } from '../arrows/spatial-focus.ts';
import { focusable, type FocusableOptions } from '../keys/focusable.ts';
import { useLatest } from './effects.ts';
import { refAndOptions, useBehaviour, type ElementRef, type OwnRef } from './use-behaviour.ts';

/** `rovingFocus` for the element that gets the returned ref. */
export function useRovingFocus(options?: RovingFocusOptions): ElementRef;
/** `rovingFocus` for the element of a ref of your own. */
export function useRovingFocus(ref: OwnRef, options?: RovingFocusOptions): void;
export function useRovingFocus(first?: OwnRef | RovingFocusOptions, second?: RovingFocusOptions): ElementRef {
  const [ref, { orientation, columns, wrap, typeahead, items }] = refAndOptions<RovingFocusOptions>(first, second);
  const start = useCallback(
    (root: HTMLElement) => rovingFocus(root, { orientation, columns, wrap, typeahead, items }),
    [orientation, columns, wrap, typeahead, items],
  );
  return useBehaviour(start, ref);
}

/** `spatialFocus` for the element that gets the returned ref. */
export function useSpatialFocus(options?: SpatialFocusOptions): ElementRef;
/** `spatialFocus` for the element of a ref of your own. */
export function useSpatialFocus(ref: OwnRef, options?: SpatialFocusOptions): void;
export function useSpatialFocus(first?: OwnRef | SpatialFocusOptions, second?: SpatialFocusOptions): ElementRef {
  const [ref, { items }] = refAndOptions<SpatialFocusOptions>(first, second);
  const start = useCallback((root: HTMLElement) => spatialFocus(root, { items }), [items]);
  return useBehaviour(start, ref);
}

/** Makes the element that gets the returned ref act as a button: Tab reaches it, and Enter and Space click it. */
export function useFocusable({ onActivate }: FocusableOptions = {}): ElementRef {
  const latest = useLatest(onActivate);
  const start = useCallback(
    (element: HTMLElement) => focusable(element, { onActivate: (event) => latest.current?.(event) }),
    [latest],
  );
  return useBehaviour(start);
}
