import { autoUpdate, computePosition, flip, hide, offset, shift, size } from '@floating-ui/dom';

/** The room left beside the anchor and at the edges of the screen, in pixels. */
const GAP = 4;

/** Keeps a popup beside its anchor and inside the visual viewport. Returns the way to stop. */
export function followAnchor(popup: HTMLElement, anchor: HTMLElement): () => void {
  const { style } = popup;
  // A popup is in the top layer, so no scrolling ancestor clips it.
  const edges = { boundary: [], padding: GAP };
  const middleware = [
    offset(GAP),
    flip({ ...edges, crossAxis: false, flipAlignment: false }),
    shift(edges),
    size({
      ...edges,
      apply({ availableHeight, availableWidth, rects }) {
        style.setProperty('--_room-height', `${Math.max(0, availableHeight)}px`);
        style.setProperty('--_room-width', `${availableWidth}px`);
        style.setProperty('--_anchor-width', `${rects.reference.width}px`);
      },
    }),
    // A touch keyboard or a zoom may push the anchor off the screen while the person is using the popup.
    hide({ rootBoundary: 'document' }),
  ];

  async function place(): Promise<void> {
    const { x, y, middlewareData } = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware,
    });
    Object.assign(style, { left: `${x}px`, top: `${y}px` });
    // A box that scrolls has moved the anchor out of sight.
    style.visibility = middlewareData.hide?.referenceHidden ? 'hidden' : '';
  }

  popup.dataset.placedBy = 'script';
  return autoUpdate(anchor, popup, () => void place());
}
