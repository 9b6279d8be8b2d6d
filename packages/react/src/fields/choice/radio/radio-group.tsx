import type { ForwardedRef } from 'react';
import { drawTick, inputsOf, OptionGroup, type OptionGroupProps } from '../option-group.tsx';
import { useOptions } from '../../../parts/options/options.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import type { NativeControl } from '../../../controls/choice/choice-adapter.ts';
import { useNativeField } from '../../../controls/choice/use-native-field.ts';

/** Props of `RadioGroup`. */
export type RadioGroupProps<T = string> = OptionGroupProps<T, T | null>;

/** A group of radio buttons. The value is the chosen option's `value`, or `null`. */
export const RadioGroup = /* @__PURE__ */ withRef(function RadioGroup<T = string>(
  props: RadioGroupProps<T>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { options: given, orientation, ...rest } = props;
  const [options, optionsIssue] = useOptions<T>(given);
  const native: NativeControl<T | null> = {
    ...options.single,
    entries: (value) => (options.lacks(value) || options.indexOf(value) >= 0 ? [options.plainText(value)] : []),
    read: (group) => options.list[inputsOf(group, options).findIndex(({ checked }) => checked)]?.value ?? null,
    draw(group, value) {
      const chosen = options.indexOf(value);
      inputsOf(group, options).forEach((input, index) => drawTick(input, index === chosen));
    },
  };
  const fieldOptions = { ...rest, native, toText: options.text, optionsIssue };
  const field = useNativeField<T | null, HTMLElement>(fieldOptions, ref);
  const index = options.indexOf(field.value);
  const held = options.submits(field.value) ? [] : [options.plainText(field.value)];
  return <OptionGroup type="radio" {...{ field, props, options, held }} chosen={index < 0 ? [] : [index]} />;
});
