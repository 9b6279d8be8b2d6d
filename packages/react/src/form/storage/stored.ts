/** Which web storage: `'local'` lasts and is shared between tabs, `'session'` ends with its tab. */
export type StorageArea = 'local' | 'session';

/** Raised only when the envelope changes. Every earlier version must stay readable. */
const VERSION = 1;

/** Even naming the storage throws where it is blocked. A server has none, or one that all its visitors would share. */
function withStorage<T>(area: StorageArea, act: (storage: Storage) => T): T | undefined {
  try {
    return act(window[`${area}Storage`]);
  } catch {
    return undefined;
  }
}

/** A value in its envelope. Gives `undefined` for one that JSON cannot write. */
export function seal(value: unknown): string | undefined {
  try {
    return JSON.stringify({ version: VERSION, value: value ?? null });
  } catch {
    return undefined;
  }
}

/** `JSON.parse` reads `1e999` as `Infinity`, which `seal` never writes. */
function finite(_: string, value: unknown): unknown {
  if (value === Infinity || value === -Infinity) throw new RangeError('A stored number is out of range.');
  return value;
}

/** The value in an envelope. Gives `undefined` for text that is missing, corrupt or of a newer version. */
export function unseal(text: string | null | undefined): unknown {
  try {
    const { version, value } = JSON.parse(text ?? '', finite) as { version?: unknown; value?: unknown };
    return version === VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The text under a key, whatever it holds. */
export const storedText = (area: StorageArea, key: string): string | null =>
  withStorage(area, (storage) => storage.getItem(key)) ?? null;

/** The value under a key, or `undefined` if there is none that can be read. Never throws, and changes nothing. */
export const readStored = (area: StorageArea, key: string): unknown => unseal(storedText(area, key));

/**
 * Stores a value as JSON. If that fails, it returns why, and removes what the key held: an older value must not come back
 * as if it were the last. Never throws.
 */
export function writeStored(area: StorageArea, key: string, value: unknown): { error: unknown } | undefined {
  try {
    const text = seal(value);
    if (text === undefined) throw new TypeError(`Fieldwright: JSON cannot carry the value for "${key}".`);
    window[`${area}Storage`].setItem(key, text);
    return undefined;
  } catch (error) {
    removeStored(area, key);
    return { error };
  }
}

/** Never throws. */
export function removeStored(area: StorageArea, key: string): void {
  withStorage(area, (storage) => storage.removeItem(key));
}
