import type { ButtonHTMLAttributes, MouseEvent, ReactNode } from 'react';
import type { BoxProps, FieldProps } from '../controller/props.ts';
import type { FieldParts } from '../controller/use-controller.ts';
import { useLabel } from '../provider/field-provider.tsx';
import { classes } from './frame.tsx';
import { Icon } from './icon.tsx';
import { wholeText } from './whole-text.tsx';

interface Props {
  field: FieldParts;
  props: BoxProps & Pick<FieldProps<unknown>, 'classNames'>;
  /** The field's own parts, which stand outside the app's adornments. */
  before?: ReactNode;
  after?: ReactNode;
  children: ReactNode;
}

/** The bordered box around a control, with its adornments and its status. */
export function Box({
  field: { status },
  props: { startAdornment, endAdornment, classNames },
  before,
  after,
  children,
}: Props): ReactNode {
  return (
    <div className={classes('fw-box', classNames?.box)} role="presentation" onMouseDown={focusControl}>
      {before}
      {startAdornment != null && <span className="fw-adornment">{wholeText(startAdornment)}</span>}
      {children}
      {(status === 'checking' || status === 'valid') && <StatusMark status={status} />}
      {endAdornment != null && <span className="fw-adornment">{wholeText(endAdornment)}</span>}
      {after}
    </div>
  );
}

/** The whole box looks like the control, so a press anywhere in it acts like one. */
function focusControl(event: MouseEvent<HTMLElement>): void {
  const target = event.target as Element;
  const own = target.closest('a, button, input, select, textarea, label, [tabindex]');
  // React brings events from portals here too.
  if (!event.currentTarget.contains(target) || event.currentTarget.contains(own)) return;
  event.preventDefault();
  event.currentTarget.querySelector<HTMLElement>('.fw-control')?.focus();
}

function StatusMark({ status }: { status: 'checking' | 'valid' }): ReactNode {
  const label = useLabel();
  const checking = status === 'checking';
  return (
    <span
      className="fw-status"
      role="img"
      aria-label={checking ? label('checking', 'Checking') : label('valid', 'Valid')}
    >
      <Icon path={checking ? 'M8 2.5A5.5 5.5 0 1 1 2.5 8' : 'M3.5 8.5l3 3 6-7'} />
    </span>
  );
}

/** A button in the box. A press on it leaves focus and caret in the control. */
export function BoxButton({ className, ...props }: ButtonHTMLAttributes<HTMLButtonElement>): ReactNode {
  return <button type="button" className={classes('fw-box-button', className)} onMouseDown={keepFocus} {...props} />;
}

/** For `onMouseDown`: the press leaves focus where it is. */
export const keepFocus = (event: MouseEvent): void => event.preventDefault();
