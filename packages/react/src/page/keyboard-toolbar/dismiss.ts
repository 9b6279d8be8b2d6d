import { closest, combine, contains, listen, targetOf } from '@fieldwright/focus/internal';

const INTERACTIVE =
  'a,button,input,select,textarea,label,summary,[contenteditable],[role=option],[role=button],.fw-box';

/** Blurs the field on a tap that lands on nothing in particular, which iOS does not do by itself. */
export function blurOnTapOutside(field: HTMLElement, bar: HTMLElement): () => void {
  let isOutside = false;
  return combine(
    listen(
      document,
      'pointerdown',
      (event) => (isOutside = !contains(bar, targetOf(event)) && !closest(targetOf(event), INTERACTIVE)),
      true,
    ),
    // A touch that becomes a scroll ends in `pointercancel`.
    listen(document, 'pointerup', () => isOutside && field.blur(), true),
  );
}

/** Blurs the field when the person scrolls. `scroll` would not do: the browser scrolls too, to show the field. */
export function blurOnScroll(field: HTMLElement, bar: HTMLElement): () => void {
  function dismiss(event: Event): void {
    if (!contains(bar, targetOf(event)) && !contains(field, targetOf(event))) field.blur();
  }
  return combine(listen(document, 'touchmove', dismiss, true), listen(document, 'wheel', dismiss, true));
}
