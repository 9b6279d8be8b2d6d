import type { Format } from '@fieldwright/formatters';
import type { FieldElement, FieldHandle, SavedDraft } from '@fieldwright/input/internal';
import type { FieldRule, RuleIssue } from '@fieldwright/validators';
import { createContext } from 'react';
import type { FormValues } from './form-values.ts';

/** The handle of a React field, with what a form library needs to keep its own state in step. */
export interface BoundFieldHandle extends FieldHandle {
  /** The value of what is on screen. After a commit, the value to send. */
  readonly value: unknown;
  readonly emptyValue: unknown;
  /** The format of a field that edits text. */
  readonly format?: Format<unknown>;
  /** The person has edited since the last commit. */
  readonly editing: boolean;
  /** The text is still the person's: it is being edited, or only a script has submitted it. */
  readonly hasDraft: boolean;
  /** The person is typing the next item of a list. That text is no part of the value. */
  readonly isTypingItem: boolean;
  /** The locale in which the field reads its text. */
  readonly locale: string;
  /** What the person has picked that gives the text its meaning: the country of a phone. Setting it takes a render. */
  textContext: string | undefined;
  /** The field is disabled or read-only, so its rules do not count. */
  readonly locked: boolean;
  /** An `<Activity>` or a `<Suspense>` hides the field, so React runs only its insertion effects. */
  readonly hidden: boolean;
  /** The rules of the field's last render. */
  readonly rules?: readonly FieldRule<never>[];
  /** The field's errors, on screen or not. */
  readonly issues: RuleIssue[];
  /** Whether `issues` are on screen. */
  readonly issuesAreVisible: boolean;
  /** Whether errors are shown as they come. Setting it validates again. */
  showsErrors: boolean;
  /** Validates again, and shows nothing new. `retry` skips debounces, and asks checks again that failed to answer. */
  revalidate(retry?: boolean): void;
  /** `false` for a value that is not among the options of a choice. */
  offers(value: unknown): boolean;
  /** Whether a value that the app sets now only answers the field's last change. */
  isEcho(value: unknown): boolean;
  saveDraft(): SavedDraft | undefined;
  restoreDraft(draft: SavedDraft): void;
  /** Starts afresh from a value. Default: the field's own default. */
  reset(value?: unknown): void;
}

/** A form library's side of one field. The field still runs its own rules; the library submits and resets it. */
export interface FormBinding {
  /** The values that rules read. */
  readonly form: FormValues;
  /** The library wants a verdict even while the field shows none. */
  readonly eager: boolean;
  /** A submit is validating the field, whose rules count even if the app disables it meanwhile. */
  readonly sending: boolean;
  /** The field's control has mounted. The handle's `removed` event says when it has gone. */
  connect(field: BoundFieldHandle): void;
}

interface BindingOffer {
  /** The field of this name takes the binding. */
  name?: string;
  binding?: FormBinding;
  /** Hears of each field that mounts with a name and no binding. */
  onUnbound?(name: string, element: FieldElement): void;
}

/** How a form library reaches the fields under it. */
export const BindingContext = /* @__PURE__ */ createContext<BindingOffer | null>(null);
