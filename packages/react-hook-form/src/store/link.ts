import type { BoundFieldHandle } from '@fieldwright/react/internal';
import type { FieldError } from 'react-hook-form';
import type { Reset } from '../hook-form/control.ts';

/** A bound field, as its form sees it. */
export interface Link {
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
  /** Whether the field's verdict counts: it is neither disabled nor read-only. */
  readonly active: boolean;
  /** `false` between a move of the field's row and the render that gives the field its new name. */
  readonly registered: boolean;
  /** The field's own error, on screen or not. */
  readonly error: FieldError | undefined;
  readonly shownError: FieldError | undefined;
  /** A submit is validating the field, whose rules count even if the app disables it meanwhile. */
  sending: boolean;
  /** The resolver has been asked about this field, so its later errors are shown as they come. */
  validatedByResolver: boolean;

  /** Runs the field's rules, and shows nothing new. */
  validateQuietly(): void;
  /** Renders the field if the form has something new for it. */
  sync(): void;
  render(): void;
  /** Gives the form's value to a field that React has not rendered, since it is hidden. */
  showValue(): void;
  followErrors(): void;
  followReset(reset: Reset): void;
  followSetValue(): void;
  /** Goes back to the default for the browser's reset. Returns the way to tell the form of that. */
  followNativeReset(): () => void;
}
