import type { BoundFieldHandle } from '../core/controller/bound-handle.ts';
import type { KeptDrafts } from './kept-drafts/kept-drafts.ts';
import type { ByName } from './values/by-name.ts';

// All that saved forms, kept drafts and the reading of a server's errors know of a form library.

/** The values of a form. A row of a list keeps its identity while it moves. */
export interface ValuesPort {
  readonly values: Record<string, unknown>;
  readonly defaults: Record<string, unknown>;
  /** The defaults have yet to arrive. */
  readonly isLoading: boolean;
  valueAt(name: string): unknown;
  defaultAt(name: string): unknown;
  /** Whether a name is known to hold a list of rows. */
  isList(name: string): boolean;
  /** What the library has under a name: an input, or what stands in for one. */
  refAt(name: string): object | undefined;
}

/** A mounted field that is bound to the form. */
export interface FieldPort {
  readonly name: string;
  /** Missing for a control that is not built on `useField` or `useFormattedInput`. */
  readonly field?: BoundFieldHandle;
  readonly element?: HTMLElement;
  readonly emptyValue: unknown;
  /** The value must never be stored. */
  readonly secret: boolean;
  /** The person has edited the field since it mounted or was reset. */
  readonly edited: boolean;
  /** The text is being changed for the person, not by them. */
  readonly restoring: boolean;
  /** What is wrong with the person's entry, in words that say which field it is. */
  readonly problem: string | undefined;
  /** Renders the field, which then takes the draft that is kept for it. */
  render(): void;
}

/** What a reset of the form did. */
export interface Reset {
  keepValues: boolean;
  keepDirtyValues: boolean;
  /** The reset was given values, and did not just go back to the defaults. */
  hasValues: boolean;
  previousValues: Record<string, unknown>;
  previousDefaults: Record<string, unknown>;
}

/** What a saved form needs to hear of. */
export interface FormObserver {
  /** A field has mounted, or has a new name. */
  joined(link: FieldPort): void;
  /** A field has rendered, and may now take a stored value that it could not take before. */
  checkSoon(): void;
  /** The value or the text under a name has changed. */
  changed(name: string, byPerson: boolean): void;
  reset(reset: Reset): void;
  /** A submit has succeeded. `edited`: the person has gone on typing since it started. */
  succeeded(submission: { edited: boolean }): void;
}

/** One form. */
export interface FormPort {
  readonly form: ValuesPort;
  readonly links: Pick<ByName<FieldPort>, 'holding' | 'named' | 'near'>;
  /** The fields that have yet to render what the form holds. */
  readonly stale: ReadonlySet<FieldPort>;
  readonly keptDrafts: KeptDrafts;
  readonly element: HTMLFormElement | null;
  /** Set while a submit is under way. */
  readonly submission?: object;
  observer?: FormObserver;
  /** A saved form has added to `keptDrafts`. */
  draftsChanged(): void;
  /** Resolves once the fields have rendered the values. */
  flush(): Promise<void>;
}

/** The changes that a saved form makes to its form. */
export interface FormActions {
  /** Sets a value, or a whole list, and counts it as changed from the default. */
  setValue(name: string, value: unknown): void;
  /** Goes back to the defaults, and keeps nothing. */
  discard(): void;
}
