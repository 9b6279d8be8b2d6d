import type { ComponentType, ReactNode } from 'react';

/** The field that a case asks for. Without `currency` it holds a plain number. */
export interface FieldOptions {
  locale: string;
  currency?: string;
  min?: number;
  max?: number;
}

export interface FieldProps<Value> {
  value: Value;
  onChange(value: Value): void;
}

/** A library's controlled number field. `Value` is what the library has its owner hold. */
export interface Library<Value> {
  Field: ComponentType<FieldProps<Value>>;
  /** What the library needs around its fields. */
  Provider?: ComponentType<{ children: ReactNode }>;
  fromNumber(number: number | null): Value;
  toNumber(value: Value): number | null;
}

/** The conversions of a library whose owner holds a number or `null`. */
export const HOLDS_NUMBERS: Pick<Library<number | null>, 'fromNumber' | 'toNumber'> = {
  fromNumber: (number) => number,
  toNumber: (value) => value,
};
