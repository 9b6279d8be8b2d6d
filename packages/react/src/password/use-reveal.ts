import { joinForm } from '@fieldwright/input/internal';
import { useState, type RefObject } from 'react';
import { useCommitEffect } from '../field/use-commit-effect.ts';

function retype(input: HTMLInputElement, type: 'text' | 'password'): void {
  const { selectionStart, selectionEnd, selectionDirection } = input;
  input.type = type;
  if (!input.matches(':focus')) return;
  // Chromium rebuilds the inner editor at its next layout, and drops the caret at the start. This brings that forward.
  input.getBoundingClientRect();
  input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
}

/** Shows and hides a password, in one input, so that focus and caret stay. A submit or a reset hides it. */
export function useReveal(control: RefObject<HTMLInputElement | null>): [revealed: boolean, toggle: () => void] {
  const [revealed, setRevealed] = useState(false);

  useCommitEffect(() => {
    const element = control.current;
    if (!revealed || !element) return;
    // At once, not at the next render: a browser keeps what a text input submits among its suggestions.
    function hide(): false {
      retype(element!, 'password');
      setRevealed(false);
      return false;
    }
    return joinForm({ element, commit: hide, reset: hide, check: () => true, focus: () => element.focus() });
  }, [revealed, control]);

  function toggle(): void {
    retype(control.current!, revealed ? 'password' : 'text');
    setRevealed(!revealed);
  }

  return [revealed, toggle];
}
