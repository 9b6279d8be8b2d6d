import { NumberField } from '@fieldwright/react';
import { defineRule } from '@fieldwright/validators';

const multipleOf = defineRule({
  code: 'not-multiple',
  message: 'Enter a multiple of {step}',
  test: (value: number, { step }: { step: number }) => value % step === 0,
});

export default function DefineRuleExample() {
  return <NumberField label="Eggs" rules={[multipleOf({ step: 6 })]} />;
}
