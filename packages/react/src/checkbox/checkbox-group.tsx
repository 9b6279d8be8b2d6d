import type { ForwardedRef } from 'react';
import { drawTick, inputsOf, OptionGroup, type OptionGroupProps } from '../choice/option-group.tsx';
import { Options } from '../choice/options.ts';
import { withRef } from '../field/with-ref.ts';
import type { NativeControl } from '../native/native-state.ts';
import { useNativeField } from '../native/use-native-field.ts';

/** Props of `CheckboxGroup`. */
export type CheckboxGroupProps<T = string> = OptionGroupProps<T, T[]>;

const NOTHING: never[] = [];

/** A form library may hold `''` for a field that it knows nothing of. */
const listOf = <T,>(value: T[]): T[] => (Array.isArray(value) ? value : NOTHING);

/** Any number of a few options. The value lists them in the options' order. */
export const CheckboxGroup = /* @__PURE__ */ withRef(function CheckboxGroup<T = string>(
  props: CheckboxGroupProps<T>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { options: given, orientation, ...rest } = props;
  const options = new Options<T>(given);
  const placesOf = (values: T[]) =>
    listOf(values)
      .map((value) => options.indexOf(value))
      .filter((index) => index >= 0);
  const native: NativeControl<T[]> = {
    read: (group, held) => [
      ...inputsOf(group).flatMap(({ checked }, index) => (checked ? [options.list[index]!.value] : [])),
      // The person cannot see these, so cannot have meant to drop them.
      ...listOf(held).filter((value) => options.lacks(value)),
    ],
    draw(group, values) {
      const chosen = placesOf(values);
      inputsOf(group).forEach((input, index) => drawTick(input, chosen.includes(index)));
    },
    plainText: (values) => listOf(values).map(options.plainText).join(),
  };
  const toText = (values: T[]) => listOf(values).map(options.text).join(', ');
  const field = useNativeField<T[], HTMLElement>({ ...rest, native, toText, emptyValue: NOTHING }, ref);
  const held = listOf(field.value)
    .filter((value) => !options.submits(value))
    .map(options.plainText);
  return <OptionGroup type="checkbox" {...{ field, props, options, held }} chosen={placesOf(field.value)} />;
});
