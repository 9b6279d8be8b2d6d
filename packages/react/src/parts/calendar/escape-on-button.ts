/**
 * Lets Escape on the calendar's button give up the edit, as it does in an input: focus is there once the calendar has
 * closed. Returns the way to stop.
 */
export function escapeOnButton(control: Element, escape: () => { handled?: boolean }): () => void {
  const box = control.closest<HTMLElement>('.fw-box');
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if (!(event.target as Element).matches('.fw-calendar-button') || !escape().handled) return;
    // The key has been used, so a native dialog around the field stays open.
    event.preventDefault();
  }
  box?.addEventListener('keydown', onKeyDown);
  return () => box?.removeEventListener('keydown', onKeyDown);
}
