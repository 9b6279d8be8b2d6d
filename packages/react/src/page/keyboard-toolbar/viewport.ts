import { builtIn, combine, isElement, listen, pathOf } from '@fieldwright/focus/internal';

/** The room left between a field and the toolbar, in pixels. */
const MARGIN = 8;

/** Scrolls a field out from under a bar, but never its label off the top. */
export function revealAbove(field: HTMLElement, bar: HTMLElement): void {
  const frame = field.closest('.fw-field') ?? field;
  for (const scroller of pathOf(frame).slice(1).filter(isElement)) {
    const { top, bottom } = frame.getBoundingClientRect();
    const covered = bottom + MARGIN - bar.getBoundingClientRect().top;
    const distance = Math.min(covered, top - (window.visualViewport?.offsetTop ?? 0));
    if (distance < 1) return;
    builtIn(scroller).scrollBy({ top: distance, behavior: 'instant' });
  }
}

/**
 * Holds the toolbar at the foot of what the person can see, with the field above it. A touch keyboard shrinks only the
 * visual viewport, so `bottom: 0` would lie behind the keys.
 */
export function holdAboveKeyboard(bar: HTMLElement, field: HTMLElement): () => void {
  const viewport = window.visualViewport;
  // The top layer frees it from any ancestor that is transformed or clips.
  if ('showPopover' in HTMLElement.prototype) {
    bar.popover = 'manual';
    bar.togglePopover(true);
  }

  function place(): void {
    if (!viewport) return;
    bar.style.setProperty('--_foot', `${viewport.offsetTop + viewport.height}px`);
    bar.style.setProperty('--_left', `${viewport.offsetLeft}px`);
    bar.style.setProperty('--_width', `${viewport.width}px`);
  }

  function fit(): void {
    place();
    revealAbove(field, bar);
  }

  fit();
  return combine(viewport && listen(viewport, 'resize', fit), viewport && listen(viewport, 'scroll', place));
}
