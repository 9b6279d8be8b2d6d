import { flushSync } from 'react-dom';

let effectsAreRunning = false;

/**
 * Called from a field's effects and their cleanups. React runs every cleanup of a render before its first effect, so
 * this comes before an effect of the app's that submits the form.
 */
export function noteEffects(): void {
  if (effectsAreRunning) return;
  effectsAreRunning = true;
  // This runs on every key, and in Chromium a promise costs less than `queueMicrotask`.
  void Promise.resolve().then(() => (effectsAreRunning = false));
}

/** React cannot render while it runs effects, and warns if it is asked to. */
export const canRenderNow = (): boolean => !effectsAreRunning;

/** Makes an update, and has React render it before this returns, where React can. */
export function renderNow<Result>(update: () => Result): Result {
  if (effectsAreRunning) return update();
  const result = flushSync(update);
  effectsAreRunning = false;
  return result;
}
