import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';

declare const process: { env: { NODE_ENV?: string } };

/** The `optionsIssue` of a field that cannot work with its props. It is shown at once, and stops the submit. */
export const BAD_PROPS: Issue = /* @__PURE__ */ issue('bad-props', 'This field is not set up correctly');

/**
 * Makes something from a field's props. If they are bad, development throws. Props often come from a server or a URL, so
 * production must keep the page: it gets what `standIn` makes, and the issue to give the controller as `optionsIssue`.
 */
export function fromProps<T>(make: () => T, standIn: () => T): [made: T, issue?: Issue] {
  try {
    return [make()];
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') throw error;
    return [standIn(), BAD_PROPS];
  }
}
