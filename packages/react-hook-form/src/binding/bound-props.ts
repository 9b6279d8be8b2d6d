import type { ReactNode, RefAttributes } from 'react';
import type { FieldPath, FieldPathValue, FieldValues } from 'react-hook-form';

/** Names the form that a component belongs to. */
export interface ControlProp<Values extends FieldValues> {
  /** Pass `form.control` to have `name` type-checked. It is required only outside a `Form` or a `FormProvider`. */
  control?: ControlOf<Values>;
}

/** The part of a `Control` that carries its values' type, so that its context and output may be of any type. */
interface ControlOf<Values extends FieldValues> {
  _options: { values?: Values };
}

type Holds<Held, Value> = unknown extends Held
  ? true
  : [NonNullable<Held>] extends [Value]
    ? true
    : [Widened<Value>] extends [NonNullable<Held>]
      ? true
      : false;

/** A field that offers `'a' | 'b'` may be bound to a `string`. One that gives any string needs more than literals. */
type Widened<Value> = Value extends readonly (infer Item)[] ? Item[] : Value;

/** The paths of `Values` that hold a `Value`, be they nullable or optional. */
export type PathTo<Values extends FieldValues, Value> = string extends keyof Values
  ? string
  : {
      [Path in FieldPath<Values>]: Holds<FieldPathValue<Values, Path>, Value> extends true ? Path : never;
    }[FieldPath<Values>];

type ValueOf<Props> = Props extends { value?: infer Value } ? NonNullable<Value> : unknown;

/** The props of a field once it is bound: the form gives its value. */
export type BoundProps<Props, Values extends FieldValues = FieldValues> = (Props extends unknown
  ? Omit<Props, 'name' | 'value' | 'control'>
  : never) &
  ControlProp<Values> & {
    /** The path of the value in the form. */
    name: NoInfer<PathTo<Values, ValueOf<Props>>>;
  };

/** `BoundProps` with the `ref` of the control. */
export type Bound<Props, Values extends FieldValues, Control = HTMLInputElement> = BoundProps<Props, Values> &
  RefAttributes<Control>;

/** A field that `bindField` has bound. */
export type BoundField<Props> = <Values extends FieldValues = FieldValues>(
  props: BoundProps<Props, Values>,
) => ReactNode;
