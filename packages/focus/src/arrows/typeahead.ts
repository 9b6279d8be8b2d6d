/** After this many milliseconds with no key, a new search begins. */
const PAUSE = 700;

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Makes a search that follows what is typed. It gives the items to try, or nothing for a key that is not part of it. */
export function createTypeahead<Item>(labelOf: (item: Item) => string) {
  let typed = '';
  let lastTime = -Infinity;

  return (key: string, time: number, items: Item[], from: Item): Item[] => {
    if (time - lastTime > PAUSE) typed = '';
    if ([...key].length !== 1 || (key === ' ' && !typed)) {
      if (key !== 'Shift') typed = '';
      return [];
    }
    const letter = fold(key);
    typed += letter;
    lastTime = time;
    // One letter again and again goes through the items that start with it.
    const cycles = typed === letter.repeat(typed.length);
    const start = items.indexOf(from) + (cycles ? 1 : 0);
    const ordered = [...items.slice(start), ...items.slice(0, start)];
    return ordered.filter((item) =>
      fold(labelOf(item))
        .trimStart()
        .startsWith(cycles ? letter : typed),
    );
  };
}
