/** How long a field waits for an app that may echo late, in milliseconds. After that, the app has refused the value. */
export const PATIENCE = 2500;

const MOST_PENDING = 100;

/** What an app stores in place of no value: 0, `'0.00'` or `'00:00'`. */
const ZERO = /^[0\W]*$/;

/** A text or a list of texts, without what apps often tidy: case, accents, spaces, punctuation and order. */
function gistOf(value: unknown): string | undefined {
  const texts = [value].flat();
  if (!texts.every((text) => typeof text === 'string')) return undefined;
  const plain = (text: string) =>
    text
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  return texts.map(plain).sort().join();
}

/** A value that the app has been given and has not echoed. */
interface Emission<T> {
  value: T;
  /** The field was empty or unfinished, which an app may answer with a value of its own: `value ?? 0`. */
  invitesDefault: boolean;
  time: number;
}

/** The values that an app has been given and has yet to give back, oldest first. */
export class Echoes<T> {
  #pending: Emission<T>[] = [];

  constructor(private readonly isSame: (a: T, b: T) => boolean) {}

  get last(): Emission<T> | undefined {
    return this.#pending.at(-1);
  }

  expect(value: T, invitesDefault: boolean): void {
    if (this.#pending.push({ value, invitesDefault, time: Date.now() }) > MOST_PENDING) this.#pending.shift();
  }

  includes(value: T): boolean {
    return this.#pending.some((emission) => this.isSame(emission.value, value));
  }

  /** Whether the app's value gives an emitted one back. An app may keep a list in an order of its own. */
  isEchoOf(emitted: T, value: T): boolean {
    if (this.isSame(emitted, value)) return true;
    if (!Array.isArray(emitted) || !Array.isArray(value) || emitted.length !== value.length) return false;
    const left: unknown[] = [...value];
    return emitted.every((item) => {
      const at = left.findIndex((other) => other === item || this.isSame([item] as T, [other] as T));
      return at >= 0 && left.splice(at, 1);
    });
  }

  /**
   * Takes a new value of the app's, and tells whether it answers an emission: as its echo, or as the app's default for
   * an empty field. An answer retires the emissions before it, and any other value all of them.
   */
  take(value: T, timing: 'direct' | 'late' | 'unasked'): boolean {
    const index = this.#indexOfAnswered(value, timing);
    this.#pending.splice(0, index < 0 ? Infinity : index + 1);
    return index >= 0;
  }

  /**
   * A slow app gives `ann` back for `Ann` while the person has gone on to `Ann Roe`, and showing that would lose keys.
   * Its version of the last emission loses none, so that one counts as a new value and is shown.
   */
  #indexOfTidied(value: T): number {
    const gist = gistOf(value);
    if (!gist) return -1;
    // Tidying adds no character, so `A b` is another record's value and no answer to `ab`.
    const isSource = (emitted: T) => gistOf(emitted) === gist && String(emitted).length >= String(value).length;
    return this.#pending.slice(0, -1).findIndex((emission) => isSource(emission.value));
  }

  #indexOfAnswered(value: T, timing: 'direct' | 'late' | 'unasked'): number {
    const pending = this.#pending;
    let index = pending.findIndex((emission) => this.isSame(emission.value, value));
    if (index < 0) index = pending.findIndex((emission) => this.isEchoOf(emission.value, value));
    if (index < 0 && timing !== 'direct') index = this.#indexOfTidied(value);
    if (index >= 0 || timing === 'unasked') return index;
    // A direct answer is to the last emission. A late one is to the first, since answers come in order.
    if (timing === 'direct') return this.last?.invitesDefault ? pending.length - 1 : -1;
    // Any late value but a zero is more likely that of another record.
    if (!ZERO.test(String(value))) return -1;
    return pending.findIndex(({ invitesDefault, time }) => invitesDefault && Date.now() - time < PATIENCE);
  }
}
