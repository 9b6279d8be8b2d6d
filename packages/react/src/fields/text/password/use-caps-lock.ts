import { useEffect, useState, type RefObject } from 'react';

const EVENTS = ['keydown', 'keyup', 'mousedown', 'blur'];

/** Whether Caps Lock is on while an input has focus. A browser tells only with a key or a click. */
export function useCapsLock(control: RefObject<HTMLElement | null>): boolean {
  const [on, setOn] = useState(false);
  useEffect(() => {
    const input = control.current;
    // A blur has no modifiers, and neither has the keydown that Chrome's autofill sends.
    const note = (event: Partial<KeyboardEvent>) => setOn(event.getModifierState?.('CapsLock') ?? false);
    for (const type of EVENTS) input?.addEventListener(type, note);
    return () => EVENTS.forEach((type) => input?.removeEventListener(type, note));
  }, [control]);
  return on;
}
