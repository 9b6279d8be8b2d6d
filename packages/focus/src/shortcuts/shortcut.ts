import { checkElement, checkOption } from '../check-option.ts';
import { combine, writeAttribute, type Cleanup } from '../dom/cleanup.ts';
import { onKey } from '../keys/on-key.ts';
import { ariaOf, labelOf, matchesChord, parseChord } from './chord.ts';
import { isReserved } from './reserved.ts';

/** Options of `shortcut`. */
export interface ShortcutOptions {
  /** The shortcut works only while focus is in this element, and wins over those of wider scopes. Default: the page. */
  scope?: Element;
  /** The button or menu item that does the same thing. It gets `aria-keyshortcuts`. */
  control?: Element;
  /** What the shortcut does, for a help screen. */
  description?: string;
  /** Also fires for keys that the focused field uses, such as `?` or Backspace. Default: `false`. */
  inFields?: boolean;
}

/** A shortcut, as a help screen needs it. */
export interface ShortcutInfo {
  /** The keys as they were given, such as `'Mod+s'`. */
  keys: string;
  /** The keys as this platform writes them: `'Ctrl+S'` or `'⌘S'`. */
  label: string;
  /** What the shortcut does. */
  description: string | undefined;
  /** The element in which the shortcut works. Missing if it works everywhere. */
  scope: Element | undefined;
}

let shortcuts: readonly ShortcutInfo[] = [];
const listeners = new Set<() => void>();

function setShortcuts(next: readonly ShortcutInfo[]) {
  shortcuts = next;
  for (const listener of [...listeners]) listener();
}

/** Every shortcut that is registered, oldest first. */
export const listShortcuts = (): readonly ShortcutInfo[] => shortcuts;

export function subscribeToShortcuts(listener: () => void): Cleanup {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function announce(control: Element, keys: string): Cleanup {
  const read = () => control.getAttribute('aria-keyshortcuts')?.split(' ') ?? [];
  const write = (list: string[]) => writeAttribute(control, 'aria-keyshortcuts', list.join(' ') || null);
  if (read().includes(keys)) return () => {};
  write([...read(), keys]);
  return () => write(read().filter((other) => other !== keys));
}

/**
 * Calls `handler` for keys such as `'Mod+s'`, `'?'` or `'Shift+F2'`, and prevents the browser's default action. `Mod`
 * is Cmd on Apple's systems and Ctrl elsewhere. Returns a cleanup function.
 */
export function shortcut(
  keys: string,
  handler: (event: KeyboardEvent) => void,
  options: ShortcutOptions = {},
): Cleanup {
  const { scope, control, description, inFields } = options;
  const isApple = typeof navigator !== 'undefined' && /Mac|iPhone|iPad|iPod/.test(navigator.platform);
  const chord = parseChord(keys, isApple);
  checkOption(typeof handler === 'function', 'handler', 'be a function');
  if (scope !== undefined) checkElement(scope, `the scope of the shortcut "${keys}"`);
  if (typeof document === 'undefined') return () => {};

  const stopListening = onKey(scope ?? document, (event, target) => {
    // Firefox on a Mac reports Option as AltGraph.
    if (!isApple && event.getModifierState('AltGraph')) return false;
    if (!matchesChord(chord, event, isApple) || (!inFields && isReserved(event, target, isApple))) return false;
    // Before the handler, so that one which throws does not also open the browser's own dialog.
    event.preventDefault();
    handler(event);
    return true;
  });
  const info = { keys, label: labelOf(chord, isApple), description, scope };
  setShortcuts([...shortcuts, info]);
  return combine(stopListening, control && announce(control, ariaOf(chord)), () =>
    setShortcuts(shortcuts.filter((other) => other !== info)),
  );
}
