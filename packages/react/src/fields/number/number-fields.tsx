import {
  currencyFormat,
  numberFormat,
  percentFormat,
  unitFormat,
  type CurrencyFormatOptions,
  type Format,
  type NumberFormatOptions,
  type NumberValue,
  type UnitFormatOptions,
  type ValueAs,
} from '@fieldwright/formatters';
import type { ForwardedRef, ReactNode } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../controls/text/formatted-field.tsx';
import { useFormat } from '../../controls/text/use-format.ts';
import { useFormattedInput } from '../../controls/text/use-formatted-input.ts';
import { shareFormats } from './share-formats.ts';
import { Steppers } from './steppers.tsx';

interface SteppersProp {
  /** Shows minus and plus buttons, which repeat when held. */
  steppers?: boolean;
}

type Props<V extends ValueAs, Options> = FormattedFieldProps<NumberValue<NoInfer<V>> | null, Options & SteppersProp>;

/** Props of `NumberField`. */
export type NumberFieldProps<V extends ValueAs = 'number'> = Props<V, NumberFormatOptions<V>>;
/** Props of `CurrencyField`. */
export type CurrencyFieldProps<V extends ValueAs = 'number'> = Props<V, CurrencyFormatOptions<V>>;
/** Props of `PercentField`. */
export type PercentFieldProps<V extends ValueAs = 'number'> = Props<V, NumberFormatOptions<V>>;
/** Props of `UnitField`. */
export type UnitFieldProps<V extends ValueAs = 'number'> = Props<V, UnitFormatOptions<V>>;

type InputRef = ForwardedRef<HTMLInputElement>;

// prettier-ignore
const OPTIONS = [
  'valueAs', 'min', 'max', 'outOfRange', 'step', 'largeStep', 'entry', 'abbreviations', 'minimumFractionDigits',
  'maximumFractionDigits', 'roundingMode', 'useGrouping', 'numberingSystem', 'decimalSeparator', 'groupSeparator',
  'groupSize', 'secondaryGroupSize', 'maximumIntegerDigits', 'alwaysShowDecimal', 'zeroText', 'clearWhenZero',
  'currency', 'currencyDisplay', 'currencySign', 'currencySymbol', 'unit', 'unitDisplay',
] as const satisfies (keyof CurrencyFormatOptions | keyof UnitFormatOptions)[];

const sharedNumber = /* @__PURE__ */ shareFormats(numberFormat);
const sharedCurrency = /* @__PURE__ */ shareFormats(currencyFormat);
const sharedPercent = /* @__PURE__ */ shareFormats(percentFormat);
const sharedUnit = /* @__PURE__ */ shareFormats(unitFormat);

function useNumberField<V extends ValueAs>(
  create: (options: never) => Format<NumberValue<V>>,
  { steppers, ...props }: NumberFieldProps<V>,
  ref: InputRef,
): ReactNode {
  const valueType = props.valueAs === 'decimal' ? "a decimal string such as '1.5'" : 'a number';
  const [format, rest] = useFormat(create, props, OPTIONS, valueType);
  const input = useFormattedInput({ ...rest, format }, ref);
  const after = steppers && <Steppers input={input} disabled={props.disabled || props.readOnly} />;
  return <FormattedField input={input} props={props} kind="fw-number" after={after} />;
}

/** A number input that adds the locale's thousands separators as you type. */
export const NumberField = /* @__PURE__ */ withRef(function NumberField<V extends ValueAs = 'number'>(
  props: NumberFieldProps<V>,
  ref: InputRef,
) {
  return useNumberField<V>(sharedNumber, props, ref);
});

/** An amount of money in one currency. */
export const CurrencyField = /* @__PURE__ */ withRef(function CurrencyField<V extends ValueAs = 'number'>(
  props: CurrencyFieldProps<V>,
  ref: InputRef,
) {
  return useNumberField<V>(sharedCurrency, props, ref);
});

/** A percentage. The value is a fraction: `7%` gives 0.07. */
export const PercentField = /* @__PURE__ */ withRef(function PercentField<V extends ValueAs = 'number'>(
  props: PercentFieldProps<V>,
  ref: InputRef,
) {
  return useNumberField<V>(sharedPercent, props, ref);
});

/** A measure in one unit, such as kilograms. */
export const UnitField = /* @__PURE__ */ withRef(function UnitField<V extends ValueAs = 'number'>(
  props: UnitFieldProps<V>,
  ref: InputRef,
) {
  return useNumberField<V>(sharedUnit, props, ref);
});
