import { SelectField, usePersistedValue } from '@fieldwright/react';
import { oneOf } from '@fieldwright/validators';

const sizes = [10, 25, 50];

export default function PageSize() {
  const [size, setSize] = usePersistedValue<number | null>('page-size', { validator: oneOf(sizes), fallback: 25 });
  return (
    <SelectField
      label="Rows on a page"
      description="Reload, or open a second tab."
      options={sizes}
      value={size}
      onChange={setSize}
    />
  );
}
