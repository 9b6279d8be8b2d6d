import {
  ByName,
  KeptDrafts,
  patternOf,
  type FormObserver,
  type FormPort,
  type FormValues,
} from '@fieldwright/react/internal';
import { flushSync } from 'react-dom';
import type { FieldError, UseFormProps } from 'react-hook-form';
import type { FormControl } from '../hook-form/control.ts';
import type { Submission } from '../submit/submission.ts';
import type { Link } from './link.ts';
import { Signal } from './signal.ts';
import { syncSoon } from './sync-form-state.ts';

/** Who found an error. One with no source was set by the app. */
type Source = 'field' | 'resolver';

let made = 0;

/** What the parts of one form share. It holds no values: those stay in react-hook-form. */
export class FormStore implements FormPort {
  /** A field that is moved to another form starts afresh, since this is its key. */
  readonly id = made++;
  readonly links = new ByName<Link>();
  readonly invalidOrPending = new Set<Link>();
  /** The fields that have yet to render what the form holds. */
  readonly stale = new Set<Link>();
  /** The fields whose error in `formState` may differ from the one on screen. */
  readonly unsynced = new Set<Link>();
  readonly keptDrafts: KeptDrafts;
  /** The names of the unmounted fields whose entries had a verdict at the last sync. */
  judgedNames = new Set<string>();
  /** What the fields' rules read. */
  readonly shared: FormValues;

  /** The `<form>`, under `Form`. */
  element: HTMLFormElement | null = null;
  /** The boxes of the error summaries that are mounted. */
  readonly summaries = new Set<HTMLElement>();
  observer?: FormObserver;
  /** The options that this package's `useForm` was given. */
  ownOptions: UseFormProps = {};

  submission?: Submission;
  /** The browser's latest submit event for a form with bound fields. */
  submitEvent?: SubmitEvent;
  /** The values that the last submit had. */
  lastSent?: Record<string, unknown>;
  /** The last submit failed. */
  failed = false;
  /** The errors, `submission`, `failed` or the summaries have changed. */
  readonly status = new Signal();

  /** Counts changes of the values. */
  version = 0;
  resetCount = 0;
  /** A `reset` of ours is running, which resets the `<form>` too if that has registered inputs. */
  resetting = false;
  /** A bound field is telling react-hook-form of a change or a blur, in this very call. */
  reporting = false;
  /** `useFieldArray` has changed a list, and has yet to validate it. */
  listChanged = false;

  /** Kept here, since an error must carry no key of ours, and react-hook-form copies errors and moves them. */
  readonly #sources = new Map<string, Source>();

  constructor(readonly form: FormControl) {
    this.keptDrafts = new KeptDrafts(form);
    this.shared = {
      dependents: new Set(),
      get values() {
        return form.values;
      },
    };
  }

  get disabled(): boolean {
    return !!(this.ownOptions.disabled || this.form.options.disabled);
  }

  noteSource(name: string, error: FieldError, source: Source): void {
    this.#sources.set(keyOf(name, error), source);
  }

  sourceOf(name: string, error: FieldError): Source | undefined {
    return this.#sources.get(keyOf(name, error));
  }

  /** The person has edited a field or a list. That gives up a submit which is waiting. */
  edited(name: string): void {
    if (this.submission) this.submission.edited = true;
    this.submission?.giveUp();
    this.keptDrafts.noteEdit(name);
    this.observer?.changed(name, true);
  }

  /** The app has set the value under a name. That replaces the text of each field there, mounted or not. */
  valueWasSet(name: string): void {
    this.keptDrafts.outdate(name);
    // No event follows if the value stays the same.
    if (this.judgedNames.size) syncSoon(this);
    for (const link of this.links.near(name)) link.followSetValue();
  }

  whileResetting(reset: () => void): void {
    this.resetting = true;
    try {
      reset();
    } finally {
      this.resetting = false;
    }
  }

  draftsChanged(): void {
    syncSoon(this).fieldsChanged = true;
  }

  /** Resolves once the fields have rendered the values, so that their verdicts are about those. */
  async flush(): Promise<void> {
    // The caller may be an effect, where React cannot render.
    await undefined;
    if (this.stale.size) flushSync(() => this.stale.forEach((link) => link.render()));
    for (const link of this.stale) link.showValue();
  }
}

const keyOf = (name: string, { type, message }: FieldError) => [patternOf(name), type, message].join('\n');
