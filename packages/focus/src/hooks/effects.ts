import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** `useLayoutEffect`, without React 18's warning on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The latest committed value, for listeners that should not be added again when it changes. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  // Before any layout effect, a child's included.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
