import type { Issue } from '@fieldwright/formatters';
import type { Messages } from '@fieldwright/formatters/internal';
import type { FieldProps } from './props.ts';

/** What Fieldwright's own fields can tell their controller, beyond the props of every field. */
export interface InternalProps {
  /** An error that holds whatever the value is, as when `min` is above `max`. */
  optionsIssue?: Issue;
  /** The input type whose syntax the browser checks, if the control does not have that type itself. */
  syntax?: 'email';
  /** Names the type of value that the field takes, for a warning in development: "a number". */
  valueType?: string;
  /** What the person has picked that gives the text its meaning. A reset clears it, and it is saved with the text. */
  textContext?: { value: string | undefined; set(value?: string): void };
}

/** A field's props, with the provider's settings filled in. */
export type ControllerProps<T> = FieldProps<T> & InternalProps & { locale: string; messages?: Messages };
