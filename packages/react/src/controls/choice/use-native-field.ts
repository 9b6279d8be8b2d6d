import type { Ref, SyntheticEvent } from 'react';
import { useValueField, type Field, type UseFieldOptions } from '../value/use-field.ts';
import { ChoiceAdapter, type NativeControl } from './choice-adapter.ts';

export interface NativeField<T> extends Field<T> {
  /** For the control, or for each input of a group. It keeps its identity. */
  onEdit(event: SyntheticEvent<HTMLElement>): void;
  /** This is the server's HTML, where the field cannot follow the control. */
  beforeHydration?: boolean;
}

/** `useField` for a native control that holds its own value. Give the control a default to render, and no value. */
export function useNativeField<T, Element extends HTMLElement>(
  options: UseFieldOptions<T> & { native: NativeControl<T, Element> },
  ref: Ref<HTMLElement>,
): NativeField<T> {
  const [field, { control }, view] = useValueField<T, ChoiceAdapter<T>>(options, ref, ChoiceAdapter);
  return { ...field, onEdit: control.onReactEvent, beforeHydration: view.beforeHydration };
}
