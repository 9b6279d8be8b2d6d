import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';

/** What the field did in place of what the person asked. */
export interface Notice {
  issue: Issue;
  /**
   * A refused `key` stays on show while the field has focus, since the keys after it would hide it too soon.
   * A refused `paste` and a `correction` at commit stay until the next edit.
   */
  cause: 'key' | 'paste' | 'correction';
  /** The next submit stops, so that the person learns that the field does not hold what they pasted. */
  stopsSubmit?: boolean;
}

const correction = (issue: Issue): Notice => ({ issue, cause: 'correction' });

export const clamped = (value: string): Notice =>
  correction(issue('clamped', 'Changed to {value}, the nearest value allowed', { value }));

export const reverted = (text: string): Notice =>
  correction(issue('reverted', '“{text}” could not be used, so the earlier value is back', { text }));

export const cleared = (text: string): Notice =>
  correction(issue('cleared', '“{text}” could not be used, so it was cleared', { text }));
