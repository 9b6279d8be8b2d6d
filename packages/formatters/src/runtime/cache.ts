const MOST_ENTRIES = 200;

/** A bounded store for results that are slow to make, such as anything that builds an `Intl` object. */
export function createCache<T>(): (key: string, make: () => T) => T {
  const entries = new Map<string, T>();
  return (key, make) => {
    let entry = entries.get(key);
    if (entry === undefined) {
      if (entries.size >= MOST_ENTRIES) entries.clear();
      entries.set(key, (entry = make()));
    }
    return entry;
  };
}
