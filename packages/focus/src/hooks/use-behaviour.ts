import { useMemo } from 'react';
import type { Cleanup } from '../dom/cleanup.ts';
import { useCommitEffect } from './effects.ts';

/** A callback ref. */
export type ElementRef = (element: HTMLElement | null) => void;

/** A ref that the caller already has. */
export type OwnRef = { readonly current: HTMLElement | null };

/** Runs `start` on the element of the returned ref, or of `ownRef`. `start` must be memoized. */
export function useBehaviour(start: (element: HTMLElement) => Cleanup, ownRef?: OwnRef): ElementRef {
  const attach = useMemo(() => {
    let running: { element: HTMLElement; stop: Cleanup } | undefined;
    return (element: HTMLElement | null) => {
      if (element === running?.element) return;
      running?.stop();
      running = element ? { element, stop: start(element) } : undefined;
    };
  }, [start]);

  // After every render, since a ref object does not tell when its element changes.
  useCommitEffect(() => ownRef && attach(ownRef.current));
  useCommitEffect(() => ownRef && (() => attach(null)), [attach, ownRef]);
  return attach;
}

/** Sorts out the arguments `(options)` and `(ref, options)`. */
export function refAndOptions<Options extends object>(first?: OwnRef | Options, second?: Options) {
  const hasRef = first && 'current' in first;
  return [hasRef ? first : undefined, ((hasRef ? second : first) ?? {}) as Options] as const;
}
