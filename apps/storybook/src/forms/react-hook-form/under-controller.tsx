import { Button, PercentField } from '@fieldwright/react';
import { Controller, useForm } from 'react-hook-form';

export default function UnderController() {
  const { control, handleSubmit, reset } = useForm<{ rate: number | null }>({ defaultValues: { rate: 0.07 } });
  return (
    <form onSubmit={handleSubmit((values) => reset(values))}>
      <Controller
        control={control}
        name="rate"
        rules={{ required: 'Enter a rate' }}
        render={({ field, fieldState }) => <PercentField {...field} label="Rate" error={fieldState.error?.message} />}
      />
      <Button type="submit">Save</Button>
    </form>
  );
}
