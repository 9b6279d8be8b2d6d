import type { FocusEvent, FocusEventHandler } from 'react';

export interface FocusProps {
  onFocus?: FocusEventHandler<HTMLElement>;
  onBlur?: FocusEventHandler<HTMLElement>;
}

/** For each part of a field. The app's `onFocus` and `onBlur` then hear only of focus that enters or leaves the field. */
export function wholeFieldFocus({ onFocus, onBlur }: FocusProps): Required<FocusProps> {
  const crossesEdge = (event: FocusEvent) => !event.currentTarget.closest('.fw-field')?.contains(event.relatedTarget);
  return {
    onFocus: (event) => void (crossesEdge(event) && onFocus?.(event)),
    onBlur: (event) => void (crossesEdge(event) && onBlur?.(event)),
  };
}
