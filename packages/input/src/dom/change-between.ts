import type { Change, Draft } from '@fieldwright/formatters';

const isLowSurrogate = (text: string, offset: number) => (text.charCodeAt(offset) & 0xfc00) === 0xdc00;

/**
 * The change that turned a draft into `text`. The two selections tell which of several equal characters was meant:
 * the change starts no later than the old selection, and ends at the new caret. `null` is a control without a caret.
 */
export function changeBetween(draft: Draft, text: string, caret: number | null, inputType: string): Change {
  const old = draft.text;
  // A suggestion may share its first characters with what it replaces and mean something else by them.
  if (inputType === 'insertReplacementText') return { kind: 'insert', start: 0, end: old.length, text };
  let tail = 0;
  const mostTail = Math.min(text.length - (caret ?? 0), caret === null ? old.length : old.length - draft.end);
  while (tail < mostTail && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (tail && isLowSurrogate(old, old.length - tail)) tail--;

  let start = 0;
  const mostHead = Math.min(caret === null ? Infinity : draft.start, old.length - tail, text.length - tail);
  while (start < mostHead && old[start] === text[start]) start++;
  if (start && isLowSurrogate(old, start)) start--;

  const added = text.slice(start, text.length - tail);
  return { kind: kindOf(added, draft, inputType), start, end: old.length - tail, text: added };
}

/**
 * The change that a composition made. Android's keyboards compose whole words that were already there, and move the
 * caret inside them unannounced, so what they wrote back unchanged is left out.
 */
export function composedChange(draft: Draft, text: string, caret: number | null): Change {
  const atCaret = changeBetween(draft, text, caret, '');
  const least = changeBetween(draft, text, null, '');
  return draft.start === draft.end && least.text.length < atCaret.text.length ? least : atCaret;
}

function kindOf(added: string, { start, end }: Draft, inputType: string): Change['kind'] {
  if (added) return /^.$/su.test(added) && !/Paste|Drop/.test(inputType) ? 'key' : 'insert';
  if (start !== end) return 'remove';
  return inputType.endsWith('Backward') ? 'backward' : inputType.endsWith('Forward') ? 'forward' : 'remove';
}
