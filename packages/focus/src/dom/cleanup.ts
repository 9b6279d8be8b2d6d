import { builtIn } from './built-in.ts';

/** Undoes what a call set up. Calling it again does nothing. */
export type Cleanup = () => void;

/** One cleanup that runs several, once. */
export function combine(...cleanups: (Cleanup | false | null | undefined)[]): Cleanup {
  return () => {
    for (const cleanup of cleanups.splice(0)) if (cleanup) cleanup();
  };
}

/** Adds an event listener, and returns the way to remove it. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  capture = false,
): Cleanup {
  builtIn(target).addEventListener(type, listener as EventListener, capture);
  return () => builtIn(target).removeEventListener(type, listener as EventListener, capture);
}

/** Sets an attribute, and returns the way to put back what was there. */
export function lendAttribute(element: Element, name: string, value: string): Cleanup {
  const before = builtIn(element).getAttribute(name);
  builtIn(element).setAttribute(name, value);
  return () => writeAttribute(element, name, before);
}

/** Sets or removes an attribute. An equal value is not written, since that would wake every observer. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) builtIn(element).removeAttribute(name);
  else if (builtIn(element).getAttribute(name) !== value) builtIn(element).setAttribute(name, value);
}
