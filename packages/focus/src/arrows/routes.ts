import type { Cleanup } from '../dom/cleanup.ts';
import { ownersOf } from '../dom/ownership.ts';
import { keepsKey } from './keeps-key.ts';
import { directionOf, type Direction } from './directions.ts';

/** Where the arrow keys lead in one region, so that the overlay can show it without moving focus. */
interface Route {
  root: HTMLElement;
  /** Gives `from` itself if the region takes the key and moves nothing, and `undefined` if it passes the key on. */
  find(from: HTMLElement, direction: Direction): HTMLElement | undefined;
}

const routes = new Set<Route>();

export function addRoute(route: Route): Cleanup {
  routes.add(route);
  return () => routes.delete(route);
}

/** The element that an arrow key would move focus to. */
export function arrowDestination(from: HTMLElement, key: string): HTMLElement | undefined {
  if (keepsKey(from, key)) return undefined;
  for (const { find } of ownersOf(from, routes)) {
    const found = find(from, directionOf(key)!);
    if (found) return found === from ? undefined : found;
  }
  return undefined;
}
