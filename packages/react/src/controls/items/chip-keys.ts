import { isComposing } from '@fieldwright/focus/internal';
import type { KeyboardEvent } from 'react';

/** The places for focus in a field's box, in order: each item's remove button, then the input. */
export const stopsAround = (element: Element): HTMLElement[] => [
  ...element.closest('.fw-items')!.querySelectorAll<HTMLElement>('.fw-chip > button, .fw-control'),
];

/**
 * Moves focus among the items and the input, and removes the item that has it. `remove` is told on which side of that
 * item focus should go.
 */
export function onChipKey(event: KeyboardEvent<HTMLElement>, remove: (place: number, toward: 1 | -1) => void): void {
  const { key, currentTarget, target } = event;
  if (event.defaultPrevented || isComposing(event.nativeEvent) || event.altKey) return;
  const stops = stopsAround(currentTarget);
  const input = stops.at(-1) as HTMLInputElement;
  const place = stops.indexOf(target as HTMLElement);
  const rtl = getComputedStyle(currentTarget).direction === 'rtl';
  const [back, forward] = rtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const hasModifier = event.ctrlKey || event.metaKey || event.shiftKey;

  if (target === input) {
    // A Backspace that is held down to delete the text stops at the items.
    const leaves = key === back || (key === 'Backspace' && !event.repeat);
    if (!leaves || hasModifier || input.selectionEnd !== 0 || !place) return;
    stops[place - 1]!.focus();
  } else if (key === 'Backspace' || key === 'Delete') {
    if (!event.repeat) remove(place, key === 'Backspace' ? -1 : 1);
  } else if (key === back || key === forward) stops[place + (key === back ? -1 : 1)]?.focus();
  else if (key === 'Home') stops[0]!.focus();
  else if (key === 'End' || key === 'ArrowDown') input.focus();
  else {
    // A letter, or a paste, goes into the input. Space presses the button.
    if (key.length === 1 && key !== ' ') input.focus();
    return;
  }
  event.preventDefault();
}
