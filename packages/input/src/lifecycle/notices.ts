import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';

/** What the field did in place of what the person asked. It stays until their next edit. */
export interface Notice {
  issue: Issue;
  /** Further messages, such as what was left out. */
  more?: Issue[];
  /**
   * `key`: a refused key, which stays on show while the person types on, since the next key would hide it too soon.
   * `refusal`: a refused paste or file. `correction`: another value took the place of theirs. `remark`: nothing was lost.
   */
  cause: 'key' | 'refusal' | 'correction' | 'remark';
  /** Stops one submit: the `next`, or only one that this click or Enter causes. */
  stops?: 'next' | Gesture;
}

/** Stands for one click or double click, or one press of Enter. Each commits first, and submits a moment later. */
export interface Gesture {
  /** It may submit twice, as a double click does. The person cannot read a notice in between. */
  mayRepeat?: boolean;
}

const correction = (issue: Issue): Notice => ({ issue, cause: 'correction' });

export const clamped = (value: string): Notice =>
  correction(issue('clamped', 'Changed to {value}, the nearest value allowed', { value }));

export const reverted = (text: string): Notice =>
  correction(issue('reverted', '“{text}” could not be used, so the earlier value is back', { text }));

export const cleared = (text: string): Notice =>
  correction(issue('cleared', '“{text}” could not be used, so it was cleared', { text }));

export const notAccepted = (): Notice => ({
  ...correction(issue('not-accepted', 'What you entered was not accepted. Check this field')),
  stops: 'next',
});
