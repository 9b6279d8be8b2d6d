let anchors = 0;

/** Whether an element lies inside what the person can see. A touch keyboard shrinks only the visual viewport. */
function isInView(element: Element, { offsetTop, offsetLeft, width, height }: VisualViewport): boolean {
  const { top, left, bottom, right } = element.getBoundingClientRect();
  const overflows = [offsetTop - top, offsetLeft - left, bottom - offsetTop - height, right - offsetLeft - width];
  return Math.max(...overflows) < 1;
}

/**
 * Shows a popup in the top layer, beside its anchor. Returns the way to stop.
 *
 * CSS anchors place it, at no cost. A script takes over, loaded on demand, where the browser has no anchors or where
 * the popup still does not fit, as above a touch keyboard.
 */
export function placePopup(popup: HTMLElement, anchor: HTMLElement): () => void {
  const viewport = popup.ownerDocument.defaultView!.visualViewport;
  // A test's DOM has no layout.
  if (!viewport) return () => {};
  if ('showPopover' in HTMLElement.prototype) {
    popup.popover = 'manual';
    popup.togglePopover(true);
  }

  let stopped = false;
  let stopFollowing: (() => void) | undefined;
  const sizes = new ResizeObserver(checkFit);
  // Not every browser hides a popup whose anchor has been scrolled out of sight. The script does.
  const sight = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting || placeByScript());

  function stopChecking(): void {
    sizes.disconnect();
    sight.disconnect();
    viewport!.removeEventListener('resize', checkFit);
  }

  function placeByScript(): void {
    stopChecking();
    import('./follow-anchor.ts').then(
      ({ followAnchor }) => (stopFollowing = stopped ? undefined : followAnchor(popup, anchor)),
      // Without a network, the popup stays where the style sheet has put it.
      () => {},
    );
  }

  function checkFit(): void {
    if (!isInView(popup, viewport!)) placeByScript();
  }

  // Where a field runs the other way than its page, Firefox's anchors align the popup with the edge of the screen.
  const [own, page] = [anchor, anchor.ownerDocument.documentElement].map((one) => getComputedStyle(one).direction);
  if (own === page && CSS.supports('position-area', 'self-block-end')) {
    const name = `--fw-anchor-${anchors++}`;
    anchor.style.setProperty('anchor-name', name);
    popup.style.setProperty('position-anchor', name);
    popup.dataset.placedBy = 'anchor';
    sizes.observe(popup);
    sight.observe(anchor);
    viewport.addEventListener('resize', checkFit);
  } else {
    // Until the script has loaded, the popup stands under its anchor.
    const { left, bottom, width } = anchor.getBoundingClientRect();
    popup.style.cssText += `;left:${left}px;top:${bottom}px;--_anchor-width:${width}px`;
    placeByScript();
  }

  return () => {
    stopped = true;
    stopChecking();
    stopFollowing?.();
    anchor.style.removeProperty('anchor-name');
  };
}
