import type { ChangeDetails } from '@fieldwright/input';
import type { FieldRule, RuleIssue } from '@fieldwright/validators';
import type { CSSProperties, ReactNode } from 'react';

/** The validation state that a field shows. */
export type FieldStatus = 'idle' | 'checking' | 'valid' | 'warning' | 'error';

/** Whether a field's value is valid, even if no error is shown yet. */
export interface FieldValidity {
  valid: boolean;
  /** An async check is still running. Until it finishes, `valid` is false. */
  pending: boolean;
  issues: RuleIssue[];
  warnings: RuleIssue[];
}

/** The parts of a field that `classNames` can name. A field ignores those that it does not have. */
interface FieldClassNames {
  label?: string;
  description?: string;
  /** The bordered box around the control, or the drop zone of a `FileField`. */
  box?: string;
  /** Each error, warning or notice. */
  message?: string;
  /** The list of options, or the calendar. */
  popup?: string;
  /** Each row of a list of options, and each radio or checkbox of a group with its label. */
  option?: string;
  /** Each chip, and each row of a list of files. */
  item?: string;
}

/** The props of every field. `T` is the type of its value, including the empty value. */
export interface FieldProps<T> {
  /** The visible label. Without one, give `aria-label` or `aria-labelledby`. */
  label?: ReactNode;
  /** Help that is always shown. */
  description?: ReactNode;
  /** The name under which a form submits the value, and by which rules refer to it. */
  name?: string;
  /** The value of a controlled field. */
  value?: T | null;
  /** The initial value of an uncontrolled field. A form reset restores it. */
  defaultValue?: T | null;
  /**
   * Called with the new value when the person edits: never on mount, or on focus and blur alone. New props call it only
   * if they change what the person's text means, as when a new bound or late options make it valid.
   */
  onChange?: (value: T, details: ChangeDetails) => void;
  /** Called when an edit is finished: on blur, Enter or submit. */
  onCommit?: (value: T, details: ChangeDetails) => void;
  /** Rules from `@fieldwright/validators`, validators, or any Standard Schema. They may be written inline. */
  rules?: readonly FieldRule<NoInfer<T>>[];
  /**
   * When an error first shows. `'auto'` (default): on blur, Enter or submit. After that, it updates on every keystroke.
   */
  validateOn?: 'auto' | 'change' | 'blur' | 'submit';
  /** Called on mount and whenever the validity changes, whether or not it is shown. */
  onValidate?: (validity: FieldValidity) => void;
  /** An error from your app or server. It is shown for as long as you pass it, and does not block the submit. */
  error?: ReactNode;
  /** Shows a check mark when the value has passed its rules. */
  showValid?: boolean;
  /** Shows every message of `all(...)`, not only the first. */
  showAllErrors?: boolean;
  /** Marks the field as required and makes an empty value an error, as the rule `required()` does. */
  required?: boolean;
  /** The field cannot be used, and is neither validated nor submitted by a native form. */
  disabled?: boolean;
  /** The value can be read and copied, and is submitted as it is. */
  readOnly?: boolean;
  /** The size of the control and its text. Default: `'medium'`. */
  size?: 'small' | 'medium' | 'large';
  /** Where the label is shown. Default: `'top'`. */
  labelPlacement?: 'top' | 'floating' | 'side';
  /** A class for the frame: the element around the label, the control and the messages. */
  className?: string;
  /** Styles for the frame: the element around the label, the control and the messages. */
  style?: CSSProperties;
  /** A class for the control, such as the `<input>`. */
  controlClassName?: string;
  /** Classes for the field's other parts, by name. They are added to the parts' own `fw-` classes. */
  classNames?: FieldClassNames;
}

/** The props of a field that draws a box around its control. */
export interface BoxProps {
  /** Shown in the box before the text. */
  startAdornment?: ReactNode;
  /** Shown in the box after the text. */
  endAdornment?: ReactNode;
  /** Shows a button that empties the field. */
  clearable?: boolean;
}

/** A field's own props, and the attributes of its control that they leave free. */
export type WithAttributes<Props, Attributes> = Props & Omit<Attributes, keyof Props | 'children'>;

const OWN_PROPS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `label description name value defaultValue onChange onCommit rules validateOn onValidate error showValid
  showAllErrors required size labelPlacement className classNames style controlClassName startAdornment endAdornment clearable
  format locale commit invalidText invalidKeys wheel onInvalidText emptyValue toText native secret optionsIssue syntax
  valueType textContext textIsValue`.split(/\s+/),
);

/** The props that go on to the control. */
export function attributesOf(props: object): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const name in props) {
    const value = props[name as keyof object];
    if (value !== undefined && !OWN_PROPS.has(name)) attributes[name] = value;
  }
  return attributes;
}
