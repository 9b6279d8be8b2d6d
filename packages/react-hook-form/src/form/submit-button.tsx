import { builtIn } from '@fieldwright/focus/internal';
import { Button, type ButtonProps } from '@fieldwright/react';
import { withRef } from '@fieldwright/react/internal';
import { useSyncExternalStore, type ForwardedRef, type MouseEvent } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { ControlProp } from '../binding/bound-props.ts';
import { storeOf } from '../store/store-of.ts';
import { useControl } from './use-store.ts';

/** Props of `SubmitButton`. */
export type SubmitButtonProps<Values extends FieldValues = FieldValues> = Omit<ButtonProps, 'type'> &
  ControlProp<Values>;

const never = () => () => {};

/** Submits the form, and shows progress from the first check to the end of `onSubmit`. Outside the form, give it `control`. */
export const SubmitButton = /* @__PURE__ */ withRef(function SubmitButton<Values extends FieldValues>(
  { control: given, pending, onClick, ...props }: SubmitButtonProps<Values>,
  ref: ForwardedRef<HTMLButtonElement>,
) {
  const control = useControl(given);
  // With only the `form` attribute it still submits, and has no progress to show.
  const store = control || !props.form ? storeOf(control, '<SubmitButton>') : undefined;
  const busy = useSyncExternalStore(
    store?.status.subscribe ?? never,
    () => !!store?.submission,
    () => false,
  );

  function click(event: MouseEvent<HTMLButtonElement>): void {
    // A quick submit is over before the second click of a double click.
    if (event.detail > 1) return event.preventDefault();
    onClick?.(event);
    if (event.defaultPrevented || event.currentTarget.form) return;
    const form = store?.element ?? store?.links.near()[0]?.field?.element.form;
    if (form) builtIn(form).requestSubmit();
  }

  return <Button {...props} ref={ref} type="submit" pending={pending || busy} onClick={click} />;
});
