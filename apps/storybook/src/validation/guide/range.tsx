import { NumberField } from '@fieldwright/react';
import { check } from '@fieldwright/validators';

export default function RangeExample() {
  return (
    <form>
      <NumberField label="From" name="from" defaultValue={10} />
      <NumberField
        label="To"
        name="to"
        rules={[
          check((to, { values }) => to === null || to >= Number(values.from), {
            dependsOn: 'from',
            message: 'Enter a number that is not below From',
          }),
        ]}
      />
    </form>
  );
}
