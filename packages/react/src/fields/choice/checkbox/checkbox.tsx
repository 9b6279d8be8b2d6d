import type { ForwardedRef, InputHTMLAttributes, ReactNode } from 'react';
import { drawTick } from '../option-group.tsx';
import type { FieldProps, WithAttributes } from '../../../core/controller/props.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { classes, Frame } from '../../../core/frame/frame.tsx';
import type { NativeControl } from '../../../controls/choice/choice-adapter.ts';
import { useNativeField } from '../../../controls/choice/use-native-field.ts';

/** Props of `Switch`. */
export type SwitchProps = WithAttributes<
  FieldProps<boolean>,
  Omit<InputHTMLAttributes<HTMLInputElement>, 'type' | 'checked' | 'defaultChecked'>
>;

/** Props of `Checkbox`. */
export type CheckboxProps = SwitchProps & {
  /** Shows a dash, as on a "Select all" box when only some items are checked. It does not change the value. */
  indeterminate?: boolean;
};

type InputRef = ForwardedRef<HTMLInputElement>;

/** A form leaves out a box that is not ticked. */
const toText = (on: boolean) => (on ? 'true' : '');

function useToggle({ indeterminate, ...props }: CheckboxProps, ref: InputRef, role?: 'switch'): ReactNode {
  const native: NativeControl<boolean, HTMLInputElement> = {
    read: (input) => input.checked,
    draw(input, on) {
      drawTick(input, !!on);
      input.indeterminate = !!indeterminate;
    },
  };
  const field = useNativeField({ ...props, native, toText, emptyValue: false }, ref);
  return (
    <Frame field={field} props={props} kind={classes('fw-toggle', role ? 'fw-switch' : 'fw-checkbox')}>
      <input
        role={role}
        aria-readonly={props.readOnly || undefined}
        {...field.controlProps}
        type="checkbox"
        className={classes('fw-control fw-tick', props.controlClassName)}
        value="true"
        defaultChecked={!!field.value}
        onChange={field.onEdit}
      />
    </Frame>
  );
}

/** A single checkbox. Pass its state as the boolean `value`: there is no `checked` prop. */
export const Checkbox = /* @__PURE__ */ withRef(function Checkbox(props: CheckboxProps, ref: InputRef) {
  return useToggle(props, ref);
});

/** A setting that is on or off. */
export const Switch = /* @__PURE__ */ withRef(function Switch(props: SwitchProps, ref: InputRef) {
  return useToggle(props, ref, 'switch');
});
