import type { Meaning } from './draft-kind.ts';
import type { EditingOptions, InvalidText } from './options.ts';

/** Makes the function that calls `onInvalidText` whenever a meaning has news for it. */
export function invalidTextReporter(): (meaning: Meaning<unknown>, options: EditingOptions) => void {
  let reported: InvalidText | null = null;
  return ({ text, unreadable, composing }, options) => {
    const now = unreadable ? { text, issue: unreadable } : null;
    if (composing || (reported?.text === now?.text && reported?.issue.message === now?.issue.message)) return;
    reported = now;
    options.onInvalidText?.(now);
  };
}
