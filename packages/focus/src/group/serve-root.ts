import { combine, type Cleanup } from '../dom/cleanup.ts';
import { isTabStop } from '../dom/reach.ts';
import { documentOf, type Root } from '../dom/tree.ts';
import { onKey } from '../keys/on-key.ts';
import { keepFocus } from '../scope/keep-focus.ts';
import { keepEnterHints } from './enter-hints.ts';
import { handleEnter } from './enter.ts';
import type { FocusGroupOptions } from './group-types.ts';

/** What a group does for the fields under its root, whether or not they have keys: Enter, and keeping focus. */
export function serveRoot(root: Root, options: FocusGroupOptions): Cleanup {
  // A group that only names elements leaves the rest of the page as it is.
  const isRooted = root !== documentOf(root);
  return combine(
    (isRooted || options.enterAdvances) && onKey(root, (event, field) => handleEnter(event, field, root, options)),
    options.enterAdvances && keepEnterHints(root),
    isRooted && keepFocus({ root, accepts: isTabStop }),
  );
}
