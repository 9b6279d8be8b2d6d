import { activeElementOf } from '../dom/tree.ts';

interface Guard {
  element: HTMLElement;
  stop: HTMLElement;
  /** It stands before its stop, where Shift+Tab comes out. */
  backward: boolean;
}

/**
 * Unseen tab stops beside opaque elements. No key is heard from a frame, and nothing tells which part of a date input
 * has focus, so a guard catches focus as it comes out. Guards are in the page only while they may be needed.
 */
export class Guards {
  #guards: Guard[] = [];
  #entering = false;

  constructor(private readonly onReached: (stop: HTMLElement, backward: boolean) => void) {}

  has(element: HTMLElement): boolean {
    return this.#guards.some((guard) => guard.element === element);
  }

  add(stop: HTMLElement, backward: boolean): void {
    const element = stop.ownerDocument.createElement('span');
    element.tabIndex = 0;
    element.style.cssText = 'position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none';
    if (stop.slot) element.slot = stop.slot;
    element.addEventListener('focus', () => this.#entering || this.onReached(stop, backward));
    stop[backward ? 'before' : 'after'](element);
    this.#guards.push({ element, stop, backward });
  }

  /** Focuses the guard on the way into a stop, so that the Tab being pressed goes on from there. `false`: it has none. */
  enter(stop: HTMLElement | undefined, backward: boolean): boolean {
    const guard = this.#guards.find((one) => one.stop === stop && one.backward !== backward);
    if (!guard) return false;
    this.#entering = true;
    guard.element.focus({ preventScroll: true });
    this.#entering = false;
    return activeElementOf(guard.element.ownerDocument) === guard.element;
  }

  clear(): void {
    for (const { element } of this.#guards.splice(0)) element.remove();
  }
}
