import type { FieldPort, Reset } from '@fieldwright/react/internal';
import type { FieldError } from 'react-hook-form';

/** A bound field, as its form sees it. */
export interface Link extends FieldPort {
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
  /** Gives the form's value to a field that React has not rendered, since it is hidden. */
  showValue(): void;
  followErrors(): void;
  /** `isSameRecord`: the reset only gives back what the form held or sent, as an autosave's does. */
  followReset(reset: Reset, isSameRecord: boolean): void;
  followSetValue(): void;
  /** Goes back to the default for the browser's reset. Returns the way to tell the form of that. */
  followNativeReset(): () => void;
}
