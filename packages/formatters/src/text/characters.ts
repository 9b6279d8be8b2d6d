/** Tests one character (a code point). */
export type CharacterTest = RegExp | ((character: string) => boolean);

export function matcher(test: CharacterTest): (character: string) => boolean {
  // `search` ignores `lastIndex`, which makes `test` unreliable for a global or sticky expression.
  return typeof test === 'function' ? test : (character) => character.search(test) >= 0;
}

/** The first character of a text that `allow` does not take. */
export function findRefused(text: string, allow: CharacterTest | undefined): string | undefined {
  if (!allow) return undefined;
  const allowed = matcher(allow);
  return [...text].find((character) => !allowed(character));
}

/** Whether a character is a letter or a digit. */
export const isWord = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);
