import { useId, type FieldsetHTMLAttributes, type ForwardedRef, type ReactNode } from 'react';
import { useSteady } from '../../core/controller/use-steady.ts';
import { withRef } from '../../core/controller/with-ref.ts';
import { classes } from '../../core/frame/frame.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';

/** Props of `Fieldset`. Any other attribute goes to the `<fieldset>`. */
export interface FieldsetProps extends FieldsetHTMLAttributes<HTMLFieldSetElement> {
  /** The heading, which screen readers speak on entering the group. */
  legend?: ReactNode;
  /** An alias of `legend`, to match the fields. */
  label?: ReactNode;
  /** Help for the whole group. */
  description?: ReactNode;
  /** An error for the whole group. It does not block the submit. */
  error?: ReactNode;
  /** Disables every control inside. A native form neither validates nor submits them. */
  disabled?: boolean;
}

/** Fields that belong together, under one heading. */
export const Fieldset = /* @__PURE__ */ withRef(function Fieldset(
  { label, legend = label, description, error, className, children, ...attributes }: FieldsetProps,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const id = useId();
  const [message] = useSteady([error]);
  const describedBy = classes(attributes['aria-describedby'], description ? `${id}d` : '', message ? `${id}m` : '');
  return (
    <fieldset
      {...attributes}
      ref={ref}
      className={classes('fw-fieldset', className)}
      aria-describedby={describedBy || undefined}
      data-invalid={error ? '' : undefined}
    >
      {legend != null && <legend className="fw-legend">{wholeText(legend)}</legend>}
      {description ? (
        <div id={`${id}d`} className="fw-description">
          {wholeText(description)}
        </div>
      ) : null}
      <div id={`${id}m`} className="fw-messages" aria-live="polite">
        {message ? <div className="fw-message">{wholeText(message)}</div> : null}
      </div>
      <div className="fw-fieldset-fields">{children}</div>
    </fieldset>
  );
});
