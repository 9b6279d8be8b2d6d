import type { ForwardedRef } from 'react';
import { useController } from '../../../core/controller/use-controller.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { ItemsField, type ItemsFieldProps } from '../../../controls/items/items-field.tsx';
import type { ListboxProps } from '../../../parts/listbox/props.ts';
import { LISTBOX_PROPS, useListbox } from '../../../parts/listbox/use-listbox.tsx';
import { MultiSelectAdapter } from './multi-select-adapter.ts';

/** Props of `MultiSelectField`. `T` is the type of one option's value. */
export type MultiSelectFieldProps<T = string> = ItemsFieldProps<T, ListboxProps<T>>;

/** Several of many options, found by typing and shown as chips. Text that is no option stays with its reason. */
export const MultiSelectField = /* @__PURE__ */ withRef(function MultiSelectField<T = string>(
  props: MultiSelectFieldProps<T>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const field = useController<T[], MultiSelectAdapter<T>>(props, ref, MultiSelectAdapter);
  const [controller, , parts] = field;
  const list = useListbox(controller.control.list, props, parts, () => controller.element?.focus());
  return <ItemsField field={field} props={props} ownProps={LISTBOX_PROPS} kind="fw-multi-select" list={list} />;
});
