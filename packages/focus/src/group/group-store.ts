import { checkElement } from '../check-option.ts';
import { combine, type Cleanup } from '../dom/cleanup.ts';
import { dropLatestRequest, waitToFocus, type FocusRequest } from '../dom/focus-request.ts';
import { moveFocus } from '../dom/move-focus.ts';
import { owns } from '../dom/ownership.ts';
import { activeElementOf, documentOf, type Root } from '../dom/tree.ts';
import { isInTransit, watchFocus } from '../dom/watch-focus.ts';
import { settleFocus } from '../scope/keep-focus.ts';
import type { FocusGroup, FocusGroupOptions } from './group-types.ts';
import { adjacentField } from './order.ts';
import { serveRoot } from './serve-root.ts';
import { createTargets } from './targets.ts';

/** A group before it touches the page, so that React can make one while rendering. */
export interface GroupStore<Key> {
  group: FocusGroup<Key>;
  /** Starts work under a root. A later connection stands in for an earlier one for as long as it lasts. */
  connect(root: Root, options?: FocusGroupOptions): Cleanup;
  /** The key that listeners last heard of. */
  reported(): Key | null;
  /** Whether a request is waiting for its target. */
  isWaiting(): boolean;
  dropRequest(): void;
}

const stores = new WeakMap<object, unknown>();

export function storeOf<Key>(group: FocusGroup<Key>): GroupStore<Key> {
  if (!stores.has(group)) throw new TypeError('Fieldwright: "group" must be made by createFocusGroup().');
  return stores.get(group) as GroupStore<Key>;
}

export function createGroupStore<Key>(defaults: FocusGroupOptions = {}): GroupStore<Key> {
  const listeners = new Set<(current: Key | null, previous: Key | null) => void>();
  const connections: { root: Root; options: FocusGroupOptions }[] = [];
  let stopWork: Cleanup | undefined;
  let request: (FocusRequest & { key: Key }) | undefined;
  let current: Key | null = null;
  let previousKey: Key | null = null;
  let unsettled = false;
  let destroyed = false;

  const page = () => documentOf(connections.at(-1)?.root ?? document);

  const targets = createTargets<Key>((key) => {
    if (request && request.key === key) request.retry();
    if (connections.length && targets.keyOf(activeElementOf(page())) === key) report();
  }, reportOnceSettled);

  function report() {
    const key = targets.keyOf(activeElementOf(page()));
    if (key === current || (key === null && (unsettled || isInTransit(page())))) return;
    const before = (previousKey = current);
    current = key;
    for (const listener of [...listeners]) if (current === key) listener(key, before);
  }

  // A ref that is attached again, or a row that hands focus to its neighbour, must not show as `null` on the way.
  function reportOnceSettled() {
    if (unsettled || current === null) return;
    unsettled = true;
    queueMicrotask(() => {
      if (connections.length) settleFocus(page());
      unsettled = false;
      if (connections.length) report();
    });
  }

  function focus(key: Key | null | undefined) {
    if (destroyed || typeof document === 'undefined') return;
    if (key === null || key === undefined) return blur();
    dropLatestRequest();
    const active = activeElementOf(page());
    if (targets.keyOf(active) === key || moveFocus(targets.entryFor(key))) return;
    const find = () => targets.entryFor(key);
    request = { key, ...waitToFocus(page(), find, () => (request = undefined)) };
  }

  function blur() {
    request?.drop();
    const [active, root] = [activeElementOf(page()), connections.at(-1)?.root];
    if (active && (targets.keyOf(active) !== null || (root && owns(root, active)))) active.blur();
  }

  function step(backward: boolean): boolean {
    const connection = connections.at(-1);
    if (!connection) return false;
    request?.drop();
    return moveFocus(adjacentField(connection.root, { backward, wrap: connection.options.wrap, targets }));
  }

  function restart() {
    stopWork?.();
    const { root, options } = connections.at(-1) ?? {};
    if (!root || !options) return;
    stopWork = combine(
      serveRoot(root, options),
      watchFocus(page(), (active, before) => (!active && !before?.isConnected ? reportOnceSettled() : report())),
    );
    report();
  }

  const group: FocusGroup<Key> = {
    get current() {
      // Read afresh, since a removal is reported only once the script that made it has finished.
      return connections.length ? targets.keyOf(activeElementOf(page())) : null;
    },
    get previousKey() {
      return previousKey;
    },
    register(key, element) {
      checkElement(element, `the target of "${String(key)}"`);
      return targets.add(key, element);
    },
    ref: targets.ref,
    focus,
    next: () => step(false),
    previous: () => step(true),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    destroy() {
      destroyed = true;
      request?.drop();
      connections.length = 0;
      listeners.clear();
      targets.clear();
      current = null;
      restart();
    },
  };

  const store: GroupStore<Key> = {
    group,
    connect(root, { enterAdvances = defaults.enterAdvances, wrap = defaults.wrap } = {}) {
      const connection = { root, options: { enterAdvances, wrap } };
      if (!destroyed) connections.push(connection);
      restart();
      return () => {
        if (connections.includes(connection)) connections.splice(connections.indexOf(connection), 1);
        restart();
      };
    },
    reported: () => current,
    isWaiting: () => Boolean(request),
    dropRequest: () => request?.drop(),
  };
  stores.set(group, store);
  return store;
}
