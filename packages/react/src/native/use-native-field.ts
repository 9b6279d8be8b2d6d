import type { Ref, SyntheticEvent } from 'react';
import { useValueField, type Field, type UseFieldOptions } from '../field/use-field.ts';
import { NativeState, type NativeControl } from './native-state.ts';

export interface NativeField<T> extends Field<T> {
  /** For the control, or for each input of a group. */
  onEdit(event: SyntheticEvent<HTMLElement>): void;
}

/** `useField` for a native control that holds its own value. Give the control a default to render, and no value. */
export function useNativeField<T, Element extends HTMLElement>(
  options: UseFieldOptions<T> & { native: NativeControl<T, Element> },
  ref: Ref<HTMLElement>,
): NativeField<T> {
  const [field, state] = useValueField<T, NativeState<T>>(options, ref, (props) => new NativeState(props));

  function onEdit({ nativeEvent }: SyntheticEvent): void {
    state.take();
    // Safari gives no focus to a checkbox or radio that is clicked, so no blur will come. `input` is a drag going on.
    if (nativeEvent.type !== 'input' && !state.element.matches(':focus-within')) state.leave();
  }

  return { ...field, onEdit };
}
