import {
  createElement,
  useImperativeHandle,
  useRef,
  type AllHTMLAttributes,
  type DragEvent,
  type ForwardedRef,
  type ReactElement,
} from 'react';
import type { Cleanup } from '../dom/cleanup.ts';
import { claimPortals } from '../dom/ownership.ts';
import { useCommitEffect } from './effects.ts';
import { builtIn } from '../dom/built-in.ts';

/** What the components that wrap a part of the page have in common. Other attributes go to the element. */
export interface RegionProps extends Omit<
  AllHTMLAttributes<HTMLElement>,
  'as' | 'value' | 'defaultValue' | 'onChange' | 'wrap' | 'autoFocus' | 'action'
> {
  /** The element to render. Default: `'div'`. */
  as?: keyof HTMLElementTagNameMap;
  /** With `as="form"`, the form's action. */
  action?: string | ((data: FormData) => void | Promise<void>);
}

// React has no way to ask whether a node is in one of a component's portals, but it routes events through them. So an
// event is sent to the node, to see whether it passes by. `dragexit` is obsolete, and no app is likely to act on it.
const probes = new WeakMap<Event, Set<EventTarget>>();

function isRenderedUnder(root: Element, node: Node): boolean {
  const [probe, passed] = [new Event('dragexit', { composed: true }), new Set<EventTarget>()];
  probes.set(probe, passed);
  builtIn(node).dispatchEvent(probe);
  return passed.has(root);
}

function noteProbe(event: DragEvent) {
  probes.get(event.nativeEvent)?.add(event.currentTarget);
}

/** Renders an element that owns its portals, and runs `start` on it. `start` must be memoized. */
export function useRegion(
  { as = 'div', ...attributes }: RegionProps,
  forwardedRef: ForwardedRef<HTMLElement>,
  start: (root: HTMLElement) => Cleanup,
): ReactElement {
  const ref = useRef<HTMLElement>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another tag is another element
  useImperativeHandle(forwardedRef, () => ref.current!, [as]);
  useCommitEffect(() => {
    const root = ref.current!;
    return claimPortals(root, (node) => isRenderedUnder(root, node));
  }, [as]);
  useCommitEffect(() => start(ref.current!), [as, start]);
  return createElement(as, { ...attributes, ref, onDragExitCapture: noteProbe });
}
