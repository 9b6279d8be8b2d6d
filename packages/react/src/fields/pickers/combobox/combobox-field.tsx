import type { ForwardedRef } from 'react';
import { useController } from '../../../core/controller/use-controller.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { without } from '../../../core/controller/without.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useInputParts } from '../../../controls/text/use-formatted-input.ts';
import type { ListboxProps } from '../../../parts/listbox/props.ts';
import { LISTBOX_PROPS, useListbox } from '../../../parts/listbox/use-listbox.tsx';
import { ComboboxAdapter } from './combobox-adapter.ts';

/** Props of `ComboboxField`. */
export type ComboboxFieldProps<T = string> = Omit<
  FormattedFieldProps<T | null, ListboxProps<T>>,
  'invalidKeys' | 'wheel'
>;

/** One of many options, found by typing. Text that is no option stays with its reason, and the value is `null`. */
export const ComboboxField = /* @__PURE__ */ withRef(function ComboboxField<T = string>(
  props: ComboboxFieldProps<T>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [controller, view, parts, attributes] = useController<T | null, ComboboxAdapter<T>>(
    props,
    ref,
    ComboboxAdapter,
  );
  const list = useListbox(controller.control.list, props, parts, () => controller.element?.focus());
  const input = useInputParts(props, [
    controller,
    view,
    parts,
    { ...list.inputProps, ...without(attributes, LISTBOX_PROPS) },
  ]);
  return <FormattedField input={input} props={props} kind="fw-combobox" after={list.button} below={list.popup} />;
});
