import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { combine, type Cleanup } from '../dom/cleanup.ts';
import {
  listShortcuts,
  shortcut,
  subscribeToShortcuts,
  type ShortcutInfo,
  type ShortcutOptions,
} from '../shortcuts/shortcut.ts';
import { useLatest } from './effects.ts';
import type { ElementRef } from './use-behaviour.ts';

/** Options of `useShortcut`. */
export interface UseShortcutOptions extends Pick<ShortcutOptions, 'description' | 'inFields'> {
  /** The shortcut works only while focus is in this element, and wins over those of wider scopes. Default: the page. */
  scope?: Element | { readonly current: Element | null } | null;
  /** Turns the shortcut off, so that an outer scope or the browser handles its keys. */
  disabled?: boolean;
}

/** Calls `handler` for keys such as `'Mod+s'`. Give the returned ref to the button that does the same thing. */
export function useShortcut(
  keys: string,
  handler: (event: KeyboardEvent) => void,
  { scope, description, inFields, disabled }: UseShortcutOptions = {},
): ElementRef {
  const latest = useLatest(handler);
  const [control, setControl] = useState<HTMLElement | null>(null);
  const running = useRef<{ settings: unknown[]; stop?: Cleanup }>(undefined);

  // After every render, since a ref object does not tell when its element changes. A parent's ref is set by now.
  useEffect(() => {
    const root = scope && 'current' in scope ? scope.current : scope;
    const settings = [keys, root, control, description, inFields, disabled];
    if (running.current?.settings.every((setting, index) => setting === settings[index])) return;
    running.current?.stop?.();
    running.current = { settings };
    // A scope that is not mounted must not widen the shortcut to the page.
    if (disabled || root === null) return;
    const options = { scope: root, control: control ?? undefined, description, inFields };
    running.current.stop = shortcut(keys, (event) => latest.current(event), options);
  });
  useEffect(
    () =>
      combine(
        () => running.current?.stop?.(),
        () => (running.current = undefined),
      ),
    [],
  );
  return setControl;
}

const NONE: readonly ShortcutInfo[] = [];

/** Every shortcut that is registered, for a help screen. */
export function useShortcutList(): readonly ShortcutInfo[] {
  return useSyncExternalStore(subscribeToShortcuts, listShortcuts, () => NONE);
}
