/** What a key asks of a field, beyond editing its text. */
export type Command = 'commit' | 'escape' | 'undo' | 'redo' | { direction: 1 | -1; large: boolean };

const STEPS: Record<string, 1 | -1> = { ArrowUp: 1, PageUp: 1, ArrowDown: -1, PageDown: -1 };

export function commandOf(event: KeyboardEvent): Command | undefined {
  // Chrome's autofill sends a keydown that has no key.
  const { key = '', code, shiftKey, ctrlKey, metaKey, altKey } = event;
  // Safari sends the Enter that confirms a composition after `compositionend`, with key code 229.
  if (event.isComposing || event.keyCode === 229 || altKey) return undefined;
  if (key === 'Enter') return 'commit';
  if (ctrlKey || metaKey) {
    // On a layout without Latin letters, the key's place stands in for its letter.
    const letter = /^[ -~]$/.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
    if (letter === 'z') return shiftKey ? 'redo' : 'undo';
    return letter === 'y' && ctrlKey && !shiftKey ? 'redo' : undefined;
  }
  if (key === 'Escape') return 'escape';
  const direction = STEPS[key];
  return direction && { direction, large: shiftKey || key.startsWith('Page') };
}
