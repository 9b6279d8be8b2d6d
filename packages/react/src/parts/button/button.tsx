import type { ButtonHTMLAttributes, ForwardedRef, MouseEvent } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import { useSettings } from '../../core/provider/field-provider.tsx';

/** Props of `Button`. Any other attribute goes to the `<button>`. */
export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** The native button type. Default: `'button'`, which does not submit. */
  type?: 'button' | 'submit' | 'reset';
  /** The visual style. Default: `'primary'` for a submit button, `'secondary'` for any other. */
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  /** The height, which matches a field of the same size. Default: the provider's, else `'medium'`. */
  size?: 'small' | 'medium' | 'large';
  /** Shows a spinner and ignores presses. Unlike a disabled button, it keeps focus. */
  pending?: boolean;
}

/** Enter in a field clicks its form's submit button, so this stops that submit too. */
function ignore(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** A button that lines up with the fields. */
export const Button = /* @__PURE__ */ withRef(function Button(
  { type = 'button', variant, size, pending, className, children, ...attributes }: ButtonProps,
  ref: ForwardedRef<HTMLButtonElement>,
) {
  const { defaults } = useSettings();
  return (
    <button
      {...attributes}
      {...(pending && { 'aria-disabled': true, 'aria-busy': true, 'data-pending': '', onClick: ignore })}
      ref={ref}
      type={type}
      className={classes('fw-button', className)}
      data-variant={variant ?? (type === 'submit' ? 'primary' : 'secondary')}
      data-size={size ?? defaults?.size ?? 'medium'}
    >
      <span className="fw-button-label">{wholeText(children)}</span>
      {pending && <Icon path="M8 2A6 6 0 1 1 2 8" />}
    </button>
  );
});
