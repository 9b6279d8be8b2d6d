import { useState, type RefObject } from 'react';

function retype(input: HTMLInputElement, type: 'text' | 'password'): void {
  const { selectionStart, selectionEnd, selectionDirection } = input;
  input.type = type;
  if (!input.matches(':focus')) return;
  // Chromium rebuilds the inner editor at its next layout, and drops the caret at the start. This brings that forward.
  input.getBoundingClientRect();
  input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
}

/** Shows and hides a password in one input, so that focus and caret stay. */
export function useReveal(
  control: RefObject<HTMLInputElement | null>,
): [revealed: boolean, reveal: (on: boolean) => void] {
  const [revealed, setRevealed] = useState(false);

  function reveal(on: boolean): void {
    const type = on ? 'text' : 'password';
    if (!control.current || control.current.type === type) return;
    // At once, not at the next render: a browser keeps what a text input submits among its suggestions.
    retype(control.current, type);
    setRevealed(on);
  }

  return [revealed, reveal];
}
