import { combine, type Cleanup } from '../dom/cleanup.ts';
import { entryOf, isTabStop } from '../dom/reach.ts';
import { pathOf } from '../dom/tree.ts';

/** Which elements go by which key. Several may share one, as the buttons of a radio group do. */
export function createTargets<Key>(onAdd: (key: Key) => void, onRemove: () => void) {
  type Entry = { key: Key; element: HTMLElement };
  const byKey = new Map<Key, Entry[]>();
  const byElement = new Map<Node, Entry[]>();
  const refs = new Map<Key, (element: Element | null) => void>();

  function file<Name>(index: Map<Name, Entry[]>, name: Name, entry: Entry): Cleanup {
    index.set(name, [entry, ...(index.get(name) ?? [])]);
    return () => {
      const rest = index.get(name)?.filter((other) => other !== entry);
      if (rest?.length) index.set(name, rest);
      else index.delete(name);
    };
  }

  function add(key: Key, element: Element): Cleanup {
    const entry = { key, element: element as HTMLElement };
    const remove = combine(file(byKey, key, entry), file(byElement, element, entry), onRemove);
    onAdd(key);
    return remove;
  }

  function ref(key: Key) {
    let remove: Cleanup | undefined;
    function attach(element: Element | null) {
      remove?.();
      remove = element ? add(key, element) : undefined;
      // Forgotten with its element, so that the ids of deleted rows do not pile up.
      if (element) refs.set(key, attach);
      else if (refs.get(key) === attach) refs.delete(key);
    }
    if (!refs.has(key)) refs.set(key, attach);
    return refs.get(key)!;
  }

  return {
    add,
    ref,
    has: (element: Node) => byElement.has(element),
    /** The key of the nearest registered element at or around a node. */
    keyOf(node: Node | null): Key | null {
      const named = node && pathOf(node).find((step) => byElement.has(step));
      return named ? byElement.get(named)![0]!.key : null;
    },
    /** The element that can take focus for a key just now. */
    entryFor(key: Key): HTMLElement | undefined {
      const entries = (byKey.get(key) ?? []).flatMap(({ element }) => entryOf(element) ?? []);
      return entries.findLast(isTabStop) ?? entries[0];
    },
    clear: () => [byKey, byElement, refs].forEach((index) => index.clear()),
  };
}
