import { activeElementOf, combine, isTextField, listen, watchFocus } from '@fieldwright/focus/internal';
import { useMemo } from 'react';
import { revealAbove } from './viewport.ts';

/** How much of the window's foot a touch keyboard covers, in pixels. Zoom shrinks the visual viewport too, but is no keyboard. */
function coveredByKeyboard({ height, scale, offsetTop }: VisualViewport): number {
  return innerHeight - height * scale < 1 ? 0 : innerHeight - offsetTop - height;
}

function liftAboveKeyboard(bar: HTMLElement, viewport: VisualViewport): () => void {
  const document = bar.ownerDocument;
  const { translate } = bar.style;

  /** Returns whether the bar is lifted. */
  function place(): boolean {
    bar.style.translate = translate;
    const covered = coveredByKeyboard(viewport);
    if (covered <= 0) return false;
    // A sticky bar may have stopped above the foot of the window.
    const lift = Math.min(covered, bar.getBoundingClientRect().bottom - viewport.offsetTop - viewport.height);
    if (lift > 0) bar.style.translate = `0 ${-lift}px`;
    return lift > 0;
  }

  function fit(): void {
    const field = activeElementOf(document);
    if (place() && field && isTextField(field) && !bar.contains(field)) revealAbove(field, bar);
  }

  fit();
  return combine(
    listen(viewport, 'resize', fit),
    listen(viewport, 'scroll', place),
    listen(document, 'scroll', place, true),
    watchFocus(document, fit),
    () => (bar.style.translate = translate),
  );
}

/**
 * Keeps a bar of your own, such as one with the submit button, above a touch keyboard. Give the returned ref to an
 * element that is `fixed` or `sticky` at the foot of the window. While a keyboard covers it, its `translate` is set.
 */
export function useAboveKeyboard(): (element: HTMLElement | null) => void {
  return useMemo(() => {
    let stop: (() => void) | undefined;
    return (bar) => {
      stop?.();
      // A test's DOM has no viewport.
      stop = bar && window.visualViewport ? liftAboveKeyboard(bar, window.visualViewport) : undefined;
    };
  }, []);
}
