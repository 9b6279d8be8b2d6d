import { min, number, validator } from '@fieldwright/validators';
import { expectTypeOf } from 'vitest';
import { CheckboxGroup, RadioGroup, SelectField, TextArea, usePersistedValue } from '../../index.ts';

const yesOrNo = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
];
declare const plan: 'free' | 'paid' | null;
declare const setPlan: (next: typeof plan) => void;
declare const schema: {
  '~standard': {
    version: 1;
    vendor: string;
    validate(value: unknown): { value: 'a' | 'b' };
    types?: { input: unknown; output: 'a' | 'b' };
  };
};

/** Compiled, never run: a value's type follows from the options. */
export function Typed() {
  expectTypeOf(
    usePersistedValue('a', { validator: validator(number(), min(1)), fallback: 1 })[0],
  ).toEqualTypeOf<number>();
  expectTypeOf(usePersistedValue('b', { validator: schema, fallback: 'a' })[0]).toEqualTypeOf<'a' | 'b'>();
  return [
    <SelectField options={['a', 'b']} onChange={(value) => expectTypeOf(value).toExtend<string | null>()} />,
    <SelectField options={['free', 'paid']} value={plan} onChange={setPlan} />,
    <SelectField options={[{ value: 'free', label: 'Free' }]} value={plan} onChange={setPlan} />,
    <RadioGroup options={yesOrNo} onChange={(value) => expectTypeOf(value).toEqualTypeOf<boolean | null>()} />,
    <CheckboxGroup
      options={[{ value: { id: 1 }, label: 'One' }]}
      onChange={(value) => expectTypeOf(value).toEqualTypeOf<{ id: number }[]>()}
    />,
    <TextArea nullable onChange={(value) => expectTypeOf(value).toEqualTypeOf<string | null>()} />,
  ];
}
