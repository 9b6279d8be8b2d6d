import type { ReactNode } from 'react';
import type { FieldProps } from '../controller/props.ts';
import type { FieldParts } from '../controller/use-controller.ts';
import { wholeText } from './whole-text.tsx';

export const classes = (...names: (string | undefined)[]): string => names.filter(Boolean).join(' ');

interface Props {
  field: FieldParts;
  props: Pick<FieldProps<unknown>, 'label' | 'description' | 'className' | 'classNames' | 'style'>;
  /** The class of this kind of field, beside `fw-field`. */
  kind?: string;
  /** Shown between the control and the description. */
  below?: ReactNode;
  /** The control is a group, which a `<label>` cannot name. */
  group?: boolean;
  children: ReactNode;
}

/** What stands around every control: its label, its description and its messages. */
export function Frame({
  field,
  props: { label, description, className, classNames, style },
  kind,
  below,
  group,
  children,
}: Props): ReactNode {
  const Label = group ? 'span' : 'label';
  return (
    <div {...field.frameProps} className={classes('fw-field', kind, className)} style={style}>
      {label != null && (
        <Label
          {...(group ? { id: field.labelProps.id } : field.labelProps)}
          className={classes('fw-label', classNames?.label)}
        >
          {wholeText(label)}
        </Label>
      )}
      {children}
      {below}
      {description ? (
        <div {...field.descriptionProps} className={classes('fw-description', classNames?.description)}>
          {wholeText(description)}
        </div>
      ) : null}
      <div {...field.messageProps} className="fw-messages">
        {field.messages.map((message, index) => (
          // A message that stays keeps its element, so that it is not spoken again.
          <div
            key={typeof message === 'string' ? message : index}
            className={classes('fw-message', classNames?.message)}
          >
            {wholeText(message)}
          </div>
        ))}
      </div>
    </div>
  );
}
