import type { Applied, CommitIntent } from '@fieldwright/input/internal';
import type { Listbox } from './listbox.ts';

type Cause = CommitIntent<unknown>['cause'];

/** A commit that came while the options for the text were still loading. It is made when they have come. */
export class DelayedCommit {
  #cause?: Cause;
  #stopsSubmit = false;

  /** Called before a commit. Closes the list, hurries the options, and tells whether the commit has to wait for them. */
  delays<T>(cause: Cause, list: Listbox<T>): boolean {
    const { field, source } = list;
    if (cause !== 'script') list.close();
    if (field.textsToRead.length) source.loader.hurry();
    const { waiting } = field;
    if (waiting) this.#cause = cause;
    return waiting;
  }

  /** The text has changed, so the commit is no longer what the person wants. */
  cancel(): void {
    this.#cause = undefined;
    this.#stopsSubmit = false;
  }

  /** Makes the commit, if one is due. Returns whether one was. */
  finish(dispatch: (intent: { type: 'commit'; cause: Cause }) => Applied<unknown>): boolean {
    const cause = this.#cause;
    this.#cause = undefined;
    if (!cause) return false;
    const { stopsSubmit } = dispatch({ type: 'commit', cause });
    this.#stopsSubmit = !!stopsSubmit && cause !== 'leave';
    return true;
  }

  /** A submit that waited commits once more as it goes on. It has to stop if the delayed commit corrected the text. */
  takeStop(): boolean {
    const stops = this.#stopsSubmit;
    this.#stopsSubmit = false;
    return stops;
  }
}
