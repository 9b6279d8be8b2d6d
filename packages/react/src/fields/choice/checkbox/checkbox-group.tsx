import { unusableValue } from '@fieldwright/input/internal';
import type { ForwardedRef } from 'react';
import { drawTick, inputsOf, OptionGroup, type OptionGroupProps } from '../option-group.tsx';
import { useOptions } from '../../../parts/options/options.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import type { NativeControl } from '../../../controls/choice/choice-adapter.ts';
import { useNativeField } from '../../../controls/choice/use-native-field.ts';

/** Props of `CheckboxGroup`. */
export type CheckboxGroupProps<T = string> = OptionGroupProps<T, T[]>;

const NOTHING: never[] = [];

/** A form library may hold `''` for a field that it knows nothing of. */
const listOf = <T,>(value: T[]): T[] => (Array.isArray(value) ? value : NOTHING);

/** A group of checkboxes. The value is an array in the order of the options. */
export const CheckboxGroup = /* @__PURE__ */ withRef(function CheckboxGroup<T = string>(
  props: CheckboxGroupProps<T>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { options: given, orientation, ...rest } = props;
  const [options, optionsIssue] = useOptions<T>(given);
  const placesOf = (values: T[]) =>
    listOf(values)
      .map((value) => options.indexOf(value))
      .filter((index) => index >= 0);
  const native: NativeControl<T[]> = {
    read(group, held) {
      const values: T[] = [];
      inputsOf(group, options).forEach((input, index) => input.checked && values.push(options.list[index]!.value));
      // The person cannot see these, so cannot have meant to drop them.
      return [...values, ...listOf(held).filter((value) => options.lacks(value))];
    },
    draw(group, values) {
      const inputs = inputsOf(group, options);
      const chosen = new Uint8Array(inputs.length);
      for (const index of placesOf(values)) chosen[index] = 1;
      inputs.forEach((input, index) => {
        const checked = chosen[index] === 1;
        // Writing costs far more than reading, since React watches `checked`.
        if (input.checked !== checked || input.defaultChecked !== checked) drawTick(input, checked);
      });
    },
    fault: (values) => (values && !Array.isArray(values) ? { issue: unusableValue(), urgent: true } : undefined),
    offers: (values) => listOf(values).every((value) => options.hasTypeOf(value)),
    plainText: (values) => listOf(values).map(options.plainText).join(),
    entries: (values) => listOf(values).map(options.plainText),
  };
  const toText = (values: T[]) => listOf(values).map(options.text).join(', ');
  const fieldOptions = { ...rest, native, toText, emptyValue: NOTHING, optionsIssue };
  const field = useNativeField<T[], HTMLElement>(fieldOptions, ref);
  const held = listOf(field.value)
    .filter((value) => !options.submits(value))
    .map(options.plainText);
  return <OptionGroup type="checkbox" {...{ field, props, options, held }} chosen={placesOf(field.value)} />;
});
