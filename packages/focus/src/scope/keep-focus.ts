import { combine, type Cleanup } from '../dom/cleanup.ts';
import { documentService } from '../dom/document-service.ts';
import { asStandIn, moveFocus } from '../dom/move-focus.ts';
import { ownersOf, owns } from '../dom/ownership.ts';
import { activeElementOf, documentOf, type Root } from '../dom/tree.ts';
import { isInTransit, watchFocus } from '../dom/watch-focus.ts';
import { markPlace, neighboursOf, type Place } from './place.ts';

interface Keeper {
  root: Root;
  /** Whether a neighbour may take over. */
  accepts(element: HTMLElement): boolean;
  /** Places focus when no neighbour is left. */
  lastResort?(): boolean;
}

const held = new WeakMap<Document, { element: HTMLElement; place: Place; keepers: Keeper[] }>();
const owed = new Set<() => void>();
const present = new WeakSet<Keeper>();

/** When one input replaces another with the same text, as a password's does to reveal it, the caret stays too. */
function carryCaret(from: HTMLInputElement, to: HTMLInputElement) {
  const replaced = from.value && from.value === to.value && from.name === to.name && to.selectionStart !== null;
  if (replaced && from.selectionStart !== null) to.setSelectionRange(from.selectionStart, from.selectionEnd);
}

/** Finds focus a new home if it has lost its own: first for scopes that closed, then among the neighbours. */
export function settleFocus(document: Document): void {
  for (const restore of owed) if (owed.delete(restore)) restore();
  const last = held.get(document);
  if (!last || activeElementOf(document) || isInTransit(document)) return;
  held.delete(document);
  if (last.element.isConnected) return;

  for (const { root, accepts, lastResort } of last.keepers.filter((keeper) => present.has(keeper))) {
    for (const neighbour of neighboursOf(last.place, root)) {
      if (!accepts(neighbour) || !asStandIn(() => moveFocus(neighbour))) continue;
      return carryCaret(last.element as HTMLInputElement, neighbour as HTMLInputElement);
    }
    if (lastResort && asStandIn(lastResort)) return;
  }
}

/** Runs `restore` once the code that is changing the page has finished, and before any neighbour takes over. */
export function oweFocus(document: Document, restore: () => void): void {
  owed.add(restore);
  queueMicrotask(() => settleFocus(document));
}

const join = /* @__PURE__ */ documentService<Keeper>((document, keepers) => {
  let place: Place = [];
  function hold(element: HTMLElement | null) {
    // Chromium blurs an element just before it removes it, so only afterwards is it clear what happened.
    if (!element) return queueMicrotask(() => settleFocus(document));
    place = markPlace(element, place);
    held.set(document, { element, place, keepers: ownersOf(element, keepers) });
  }
  const active = activeElementOf(document);
  if (active) hold(active);
  return combine(watchFocus(document, hold), () => held.delete(document));
});

/** Moves focus to a neighbour when the element that has it under a root is removed. */
export function keepFocus(keeper: Keeper): Cleanup {
  const document = documentOf(keeper.root);
  present.add(keeper);
  const leave = join(document, keeper);
  const last = held.get(document);
  if (last && !last.keepers.includes(keeper) && owns(keeper.root, last.element)) {
    last.keepers = ownersOf(last.element, [...last.keepers, keeper]);
  }
  return combine(leave, () => present.delete(keeper));
}
