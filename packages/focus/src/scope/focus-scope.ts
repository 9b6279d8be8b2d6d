import { checkElement } from '../check-option.ts';
import { combine, lendAttribute, type Cleanup } from '../dom/cleanup.ts';
import { CONTAINED } from '../dom/layers.ts';
import { forceFocus } from '../dom/move-focus.ts';
import { owns } from '../dom/ownership.ts';
import { canFocus, isTabStop } from '../dom/reach.ts';
import { activeElementOf, documentOf, resolveTarget, type FocusTarget } from '../dom/tree.ts';
import { isInTransit, watchFocus } from '../dom/watch-focus.ts';
import { containFocus } from './contain.ts';
import { findDefault, focusDefault } from './default-focus.ts';
import { keepFocus, oweFocus, settleFocus } from './keep-focus.ts';
import { dialogOf, isAbove, openersFrom, pushScope, returnTo, type Openers, type OpenScope } from './open-scopes.ts';
import { tabOnFromOpener } from './popover.ts';
import { builtIn } from '../dom/built-in.ts';

/** Options of `focusScope`. */
export interface FocusScopeOptions {
  /** Traps focus: Tab wraps, and focus that leaves is moved back. Default: `false`. */
  contain?: boolean;
  /** What gets focus on opening, even if it is rendered later. Default: `[data-autofocus]`, else the first tab stop. */
  defaultFocus?: FocusTarget;
  /** Whether opening the scope moves focus into it. Default: `true` with `contain` or a default target. */
  autoFocus?: boolean;
  /**
   * Where focus goes on closing, if the scope has it: to the opener (`true`, the default), to a target, or nowhere.
   * With `false`, Tab out of the scope also follows the page's order, and does not go on from the opener.
   */
  restoreFocus?: boolean | FocusTarget;
}

/** A scope at work. */
export interface RunningScope {
  stop: Cleanup;
  /** Takes up a change of `contain`. */
  update(): void;
}

/** The roots of open scopes. StrictMode closes each scope and opens it again at once, which must not move focus. */
const openRoots = new WeakSet<Element>();

function openScope(root: HTMLElement, options: () => FocusScopeOptions, openers: Openers): RunningScope {
  const document = documentOf(root);
  const { contain, defaultFocus, autoFocus = Boolean(contain || defaultFocus || findDefault(root)) } = options();
  let release: Cleanup | undefined;
  const scope: OpenScope = { root, openers, tookFocus: autoFocus, isContaining: () => Boolean(release) };
  const hasFocus = () => owns(root, activeElementOf(document) ?? document);
  const unstack = pushScope(scope);

  function update() {
    release?.();
    release = undefined;
    if (!options().contain) return;
    release = combine(lendAttribute(root, CONTAINED, ''), containFocus(scope));
  }

  update();
  const isCovered = () => isAbove(scope, activeElementOf(document));
  const stopWaiting = autoFocus && !isAbove(scope, null) && focusDefault(root, () => options().defaultFocus, isCovered);
  let heldFocus = hasFocus();
  // A scope that takes focus from an opener is a popover, unless it contains focus.
  const isPopover = (autoFocus || heldFocus) && openers.length > 0;
  const stopSteering = isPopover && tabOnFromOpener(scope, openers, () => options().restoreFocus !== false);
  const stopWatching = watchFocus(document, (active, before) => {
    if (!active) return;
    const entered = !heldFocus && before && !autoFocus;
    heldFocus = owns(root, active);
    // A scope that is part of the page is opened by going into it.
    if (entered && heldFocus) scope.openers = openersFrom(before);
  });

  function restore() {
    const { restoreFocus = true } = options();
    const active = activeElementOf(document);
    const isLost = active ? !canFocus(active) : !isInTransit(document);
    if (!restoreFocus || !heldFocus || !(isLost || (hasFocus() && !openRoots.has(root)))) return;
    const target = restoreFocus === true ? undefined : resolveTarget(restoreFocus, document);
    if (target && forceFocus(target)) return;
    returnTo(scope.openers);
  }

  openRoots.add(root);
  const stop = combine(
    () => openRoots.delete(root),
    stopWaiting,
    stopWatching,
    stopSteering,
    () => release?.(),
    keepFocus({ root, accepts: isTabStop, lastResort: () => builtIn(root).isConnected && forceFocus(root) }),
    unstack,
    () => oweFocus(document, restore),
  );
  return { stop, update };
}

/** Runs a scope for as long as its `<dialog>`, if it has one, is open. */
export function runScope(root: HTMLElement, options: () => FocusScopeOptions, openers: Openers): RunningScope {
  const dialog = dialogOf(root);
  if (!dialog) return openScope(root, options, openers);

  let running: RunningScope | undefined;
  function follow() {
    if (dialog!.hasAttribute('open')) running ??= openScope(root, options, openers);
    else {
      running?.stop();
      running = undefined;
    }
  }
  const observer = new MutationObserver(follow);
  observer.observe(dialog, { attributeFilter: ['open'] });
  follow();
  const stop = combine(
    () => observer.disconnect(),
    // By the time that the observer hears of the opening, the browser has moved focus.
    watchFocus(documentOf(root), (active, before) => {
      if (!running && active && before && owns(dialog, active) && !owns(dialog, before)) openers = openersFrom(before);
    }),
    () => running?.stop(),
  );
  return { stop, update: () => running?.update() };
}

/**
 * Manages focus in a dialog or panel: focuses a default target, moves focus to a neighbour when the focused element is
 * removed, and restores focus on closing. Returns a function that closes the scope.
 */
export function focusScope(root: HTMLElement, options: FocusScopeOptions = {}): Cleanup {
  checkElement(root, 'the root of a focus scope');
  const document = documentOf(root);
  const active = activeElementOf(document);
  const { stop } = runScope(root, () => options, openersFrom(active && !owns(root, active) ? active : null));
  // Behind a modal dialog nothing can take focus, so then the return waits until the caller has closed it too.
  return combine(stop, () => dialogOf(root)?.hasAttribute('open') || settleFocus(document));
}
