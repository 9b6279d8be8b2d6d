import type { RuleIssue } from '@fieldwright/validators';
import type { Content } from './adapter.ts';
import type { FieldStatus } from './props.ts';

/** What React draws. */
export interface FieldView<T> extends Content<T> {
  status: FieldStatus;
  /** The errors on show, or else the warnings. */
  issues: RuleIssue[];
  /** This is the server's HTML, which may be on screen long before the page's script runs. */
  beforeHydration?: boolean;
}

export const wordingOf = (issues: RuleIssue[]): string => issues.map(({ message }) => message).join('\n');

/** A store for `useSyncExternalStore`. Its view keeps its identity until something in it changes. */
export class ViewStore<T> {
  #listeners = new Set<() => void>();
  #serverView: FieldView<T>;

  constructor(public view: FieldView<T>) {
    this.#serverView = { ...view, beforeHydration: true };
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  getView = (): FieldView<T> => this.view;

  getServerView = (): FieldView<T> => this.#serverView;

  publish(next: FieldView<T>): void {
    const { status, text, defaultText, notice, value, issues } = this.view;
    const sameContent = text === next.text && defaultText === next.defaultText && Object.is(value, next.value);
    const sameMessages =
      status === next.status && notice === next.notice && wordingOf(issues) === wordingOf(next.issues);
    if (sameContent && sameMessages) return;
    this.view = next;
    for (const listener of this.#listeners) listener();
  }
}
