import { Button, CurrencyField, fieldsOf } from '@fieldwright/react';
import { useForm } from '@tanstack/react-form';
import { useRef, useState } from 'react';

const defaultValues = { amount: null as number | null };

export default function WithTanStack() {
  const [saved, setSaved] = useState('');
  const element = useRef<HTMLFormElement>(null);
  const form = useForm({
    defaultValues,
    // Mending unreadable text may leave the value `null`, so TanStack Form must ask again at each submit.
    canSubmitWhenInvalid: true,
    validators: {
      onSubmitAsync: async () => ((await fieldsOf(element.current!).validate()) ? undefined : 'A field is invalid'),
    },
    onSubmit: ({ value }) => setSaved(JSON.stringify(value)),
  });

  function reset() {
    fieldsOf(element.current!).reset();
    form.reset();
  }

  return (
    <form
      ref={element}
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      <form.Field name="amount">
        {({ state, handleChange }) => (
          <CurrencyField
            label="Amount"
            currency="USD"
            value={state.value}
            defaultValue={defaultValues.amount}
            onChange={handleChange}
          />
        )}
      </form.Field>
      <Button onClick={() => void form.handleSubmit()}>Save by script</Button>
      <Button onClick={reset}>Reset</Button>
      <output>{saved}</output>
    </form>
  );
}
