import { passwordChecklist } from '@fieldwright/validators/internal';
import { useId, useImperativeHandle, useRef, type ForwardedRef } from 'react';
import { useSteady } from '../../../core/controller/use-steady.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField } from '../../../controls/text/formatted-field.tsx';
import { BoxButton } from '../../../core/frame/box.tsx';
import { classes } from '../../../core/frame/frame.tsx';
import { Icon } from '../../../core/frame/icon.tsx';
import { useLabel } from '../../../core/provider/field-provider.tsx';
import { useTextInput, type TextInputProps } from '../use-text-input.ts';
import { Checklist } from './checklist.tsx';
import { useCapsLock } from './use-caps-lock.ts';
import { useReveal } from './use-reveal.ts';
import { fromProps } from '../../../core/provider/bad-props.ts';

/**
 * Props of `PasswordField`. It never filters or corrects text, because the message about that would reveal the
 * password.
 */
export type PasswordFieldProps<Nullable extends boolean = false> = Omit<
  TextInputProps<
    Nullable,
    {
      /** Lists the requirements of the `password` rule, and marks those that are met. Default: `true`. */
      checklist?: boolean;
    }
  >,
  'case' | 'allow' | 'invalidText' | 'invalidKeys' | 'onInvalidText' | 'wheel'
>;

const EYE = 'M1.25 8S3.6 3.25 8 3.25 14.75 8 14.75 8 12.4 12.75 8 12.75 1.25 8 1.25 8zM8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4';

/** A password input with a show and hide button, a Caps Lock warning and a list of requirements. */
export const PasswordField = /* @__PURE__ */ withRef(function PasswordField<Nullable extends boolean = false>(
  { checklist = true, ...props }: PasswordFieldProps<Nullable>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const label = useLabel();
  const listId = useId();
  const control = useRef<HTMLInputElement>(null);
  const [revealed, reveal] = useReveal(control);
  const own = { secret: { hide: () => reveal(false) }, invalidText: 'keep' };
  const input = useTextInput<Nullable>({ ...props, ...own } as TextInputProps<Nullable>, control);
  useImperativeHandle(ref, () => control.current!, []);
  const capsLock = useCapsLock(control) && !props.readOnly;
  const messages = useSteady(capsLock ? [...input.messages, label('capsLock', 'Caps Lock is on')] : input.messages);
  const [requirements] = fromProps(
    () => passwordChecklist(props.rules ?? [], input.text),
    () => undefined,
  );
  const listed = checklist && !!requirements?.length;

  const inputProps = {
    // Shown as text, it must still not go to a spelling service or into a keyboard's dictionary.
    autoComplete: requirements ? 'new-password' : 'current-password',
    autoCorrect: 'off',
    autoCapitalize: 'none' as const,
    spellCheck: false,
    ...input.inputProps,
    type: revealed ? 'text' : 'password',
    defaultValue: undefined as never,
    'aria-describedby': classes(input.inputProps['aria-describedby'], listed ? listId : '') || undefined,
  };

  return (
    <FormattedField
      input={{ ...input, inputProps, messages }}
      props={props}
      kind="fw-text fw-password"
      after={
        <BoxButton
          aria-label={revealed ? label('hidePassword', 'Hide password') : label('showPassword', 'Show password')}
          aria-controls={inputProps.id}
          disabled={props.disabled}
          onClick={() => reveal(!revealed)}
        >
          <Icon path={revealed ? `${EYE}M2.5 2.5l11 11` : EYE} />
        </BoxButton>
      }
      below={listed && <Checklist id={listId} requirements={requirements} />}
    />
  );
});
