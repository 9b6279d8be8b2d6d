import type { Notice } from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';
import { shallowEqual } from '../provider/use-shallow.ts';
import type { FieldStatus } from './props.ts';

/** What React draws. `Markup` is what the kind of control adds. */
export interface FieldView<T, Markup = unknown> {
  /** The value that the app was last given, or gave. */
  value: T;
  text: string;
  markup: Markup;
  notice?: Notice;
  status: FieldStatus;
  /** The errors on show, or else the warnings. */
  issues: RuleIssue[];
  /** This is the server's HTML, which may be on screen long before the page's script runs. */
  beforeHydration?: boolean;
}

export const wordingOf = (issues: RuleIssue[]): string => issues.map(({ message }) => message).join('\n');

/** A store for `useSyncExternalStore`. Its view keeps its identity until something in it changes. */
export class ViewStore<T, Markup extends object | undefined> {
  #listeners = new Set<() => void>();
  #serverView: FieldView<T, Markup>;

  constructor(public view: FieldView<T, Markup>) {
    this.#serverView = { ...view, beforeHydration: true };
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  getView = (): FieldView<T, Markup> => this.view;

  getServerView = (): FieldView<T, Markup> => this.#serverView;

  publish(next: FieldView<T, Markup>): void {
    const { status, text, markup, notice, value, issues } = this.view;
    const sameContent = text === next.text && Object.is(value, next.value) && shallowEqual(markup, next.markup);
    const sameMessages =
      status === next.status && notice?.issue === next.notice?.issue && wordingOf(issues) === wordingOf(next.issues);
    if (sameContent && sameMessages) return;
    this.view = next;
    for (const listener of this.#listeners) listener();
  }
}
