import type { Change, Draft, Format, Refusal } from '@fieldwright/formatters';
import { plainEdit, sameValue, TEXT_LIMIT, tooLong } from '@fieldwright/formatters/internal';
import type { EditingOptions } from '../lifecycle/options.ts';
import { readTyped } from './reading.ts';

export type InvalidKeys = NonNullable<EditingOptions['invalidKeys']>;

/** A change that went in. `flagged`: it did so although the format cannot use it. */
export interface Accepted {
  draft: Draft;
  flagged?: boolean;
}

/** Asks the format for the next draft, and applies `invalidKeys` to a refusal. Text over the limit never goes in. */
export function applyChange<T>(format: Format<T>, draft: Draft, change: Change, mode: InvalidKeys): Accepted | Refusal {
  const limit = format.textLimit ?? TEXT_LIMIT;
  const plain = plainEdit(draft, change);
  if (change.text && plain.text.length > limit) {
    // The format's own limit, where it has one, is the more useful to name.
    const own = change.text.length <= limit * 2 ? format.edit?.(draft, change) : undefined;
    return own && 'refused' in own && own.refused.code === 'too-long' ? own : { refused: tooLong(limit) };
  }
  const next = format.edit?.(draft, change) ?? plain;
  if (!('refused' in next)) return { draft: next };
  if (mode === 'allow') return { draft: next.flagged ?? plain };
  return mode === 'flag' && change.kind !== 'insert' && next.flagged ? { draft: next.flagged, flagged: true } : next;
}

/**
 * Applies a composition, which is keys that arrive together: `,500` after `12` makes 12,500. If a key is refused, the
 * text is tried as a paste. A word that is partly right then stays, with its error: the person has watched it go in,
 * and a phone may end the composition only as the form is sent.
 */
export function applyComposition<T>(
  format: Format<T>,
  draft: Draft,
  change: Change,
  mode: InvalidKeys,
): Accepted | Refusal {
  const keyed: Accepted = { draft };
  let range: Draft | Change = change;
  let [someAccepted, someRefused] = [false, false];
  for (const text of change.text) {
    const key: Change = { kind: 'key', start: range.start, end: range.end, text };
    const next = applyChange(format, keyed.draft, key, mode === 'refuse' ? mode : 'flag');
    if ('refused' in next) someRefused = true;
    else {
      keyed.draft = range = next.draft;
      keyed.flagged ||= next.flagged && mode === 'flag';
      someAccepted = true;
    }
  }
  const pasted = applyChange(format, draft, change, someAccepted ? 'allow' : mode);
  if (someRefused || !someAccepted) return pasted;
  if ('refused' in pasted) return keyed;

  // A paste is written the format's way sooner, so it wins unless the keys mean something else.
  const [keyedValue, pastedValue] = [readTyped(format, keyed.draft).value, readTyped(format, pasted.draft).value];
  const pasteWins = keyedValue === null ? keyed.flagged : sameValue(format, keyedValue, pastedValue);
  return pastedValue !== null && pasteWins ? pasted : keyed;
}
