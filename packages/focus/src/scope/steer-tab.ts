import { combine, listen, type Cleanup } from '../dom/cleanup.ts';
import { forceFocus } from '../dom/move-focus.ts';
import { owns } from '../dom/ownership.ts';
import { chosenInstead, isTabStop } from '../dom/reach.ts';
import { activeElementOf, contains, documentOf, targetOf } from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';
import { onKey, tabDirectionOf } from '../keys/on-key.ts';
import { Guards } from './guards.ts';
import { isOpaque, stopsAfter, stopsOf, tabToFirst } from './stops.ts';

/** What a kind of scope decides about Tab. */
export interface TabRoute {
  /** Whether the scope steers a Tab that starts at a node. `null`: nothing has focus, and no place in the scope does. */
  steers(from: Node | null): boolean;
  /** Where Tab goes after the scope's last stop. Without it, Tab wraps. */
  stopsBeyond?(backward: boolean): HTMLElement[];
}

/** Decides where Tab goes at the edges of a root and its portals. Between them, the browser does the tabbing. */
export function steerTab(root: HTMLElement, { steers, stopsBeyond }: TabRoute): Cleanup {
  const document = documentOf(root);
  /** The place in the scope that was last clicked or focused. */
  let lastPlace: Node | undefined;

  const guards = new Guards((stop, backward) => {
    const stops = stopsOf(root, backward).filter((one) => !guards.has(one));
    const onward = [...stopsAfter(stop, stops, backward), ...(stopsBeyond?.(backward) ?? stops)];
    if (!tabToFirst(onward, backward)) forceFocus(root);
  });

  /** Whether the browser gets from one stop to the next without leaving the scope. */
  const areLinked = (stop: HTMLElement, next: HTMLElement | undefined) =>
    Boolean(next) && [stop, next!].every((one) => contains(root, one) && one.tabIndex <= 0);

  /** Returns the scope's stops. */
  function placeGuards(): HTMLElement[] {
    guards.clear();
    const stops = stopsOf(root);
    stops.forEach((stop, index) => {
      if (!isOpaque(stop)) return;
      if (!areLinked(stop, stops[index - 1])) guards.add(stop, true);
      if (!areLinked(stop, stops[index + 1])) guards.add(stop, false);
    });
    return stops;
  }

  /** A click on plain text focuses nothing, or else a box around the text, such as a dialog. */
  const isAroundLastPlace = (active: HTMLElement) =>
    Boolean(lastPlace) && lastPlace !== active && contains(active, lastPlace!) && !isTabStop(active);

  function startingPoint(active: HTMLElement | null): Node | null {
    if (!lastPlace?.isConnected || (active && !isAroundLastPlace(active))) return active;
    // A click names an element, whose text may lie between its controls. The selection names the text.
    const text = document.getSelection()?.focusNode;
    return text?.parentNode === lastPlace ? text : lastPlace;
  }

  function onTab(event: KeyboardEvent): boolean {
    const direction = tabDirectionOf(event);
    if (!direction) return false;
    const active = activeElementOf(document);
    const from = startingPoint(active);
    if (!steers(from)) return false;
    const backward = direction === 'backward';
    const stops = backward ? placeGuards().reverse() : placeGuards();
    const inside = from && owns(root, from);
    const ahead = inside ? stopsAfter(from, stops, backward) : [];
    if (inside && from === active) {
      if (isOpaque(active) && stops.includes(active)) return false;
      // WebKit passes over a radio group whose chosen radio is disabled, and so might leave the scope.
      if (areLinked(active, ahead[0]) && !chosenInstead(ahead[0]!)) return false;
    }
    const onward = [...ahead, ...(stopsBeyond?.(backward) ?? stops)];
    if (guards.enter(onward[0], backward)) return false;
    return tabToFirst(onward, backward) || !stopsBeyond;
  }

  function onMouseDown(event: MouseEvent): void {
    const target = targetOf(event);
    lastPlace = owns(root, target) ? target : undefined;
  }

  function onMove(active: HTMLElement | null): void {
    if (!active || guards.has(active)) return;
    if (!isAroundLastPlace(active)) lastPlace = owns(root, active) ? active : undefined;
    if (!isOpaque(active) || !owns(root, active)) guards.clear();
  }

  /** The window blurs when focus goes into a frame. Firefox names the frame as active only afterwards. */
  function guardFrames(): void {
    const active = activeElementOf(document);
    if (active && isOpaque(active) && steers(active)) placeGuards();
  }
  let timer: ReturnType<typeof setTimeout> | undefined;
  function onWindowBlur(): void {
    clearTimeout(timer);
    timer = setTimeout(guardFrames);
  }

  guardFrames();
  return combine(
    onKey(document, onTab),
    listen(document, 'mousedown', onMouseDown, true),
    listen(document.defaultView ?? document, 'blur', onWindowBlur),
    watchFocus(document, onMove),
    () => clearTimeout(timer),
    () => guards.clear(),
  );
}
