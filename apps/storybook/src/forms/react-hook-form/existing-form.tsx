import { CurrencyField } from '@fieldwright/react-hook-form'; // added
import { useForm } from 'react-hook-form';

interface Expense {
  what: string;
  amount: number | null; // added
}

export default function ExistingForm() {
  const { register, handleSubmit, formState, control } = useForm<Expense>(); // changed: control
  return (
    <form onSubmit={handleSubmit(() => {})}>
      <label>
        What was it for? <input {...register('what', { required: 'Say what it was for' })} />
      </label>
      <p>{formState.errors.what?.message}</p>
      <CurrencyField control={control} name="amount" label="Amount" currency="EUR" max={500} required /* added */ />
      <button>Claim</button> <output>{formState.isSubmitSuccessful && 'Claimed'}</output>
    </form>
  );
}
