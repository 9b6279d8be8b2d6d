import { CurrencyField, FieldList, Form, TextField, useForm } from '@fieldwright/react-hook-form';
import '@fieldwright/react/styles.css';
import { render, stage } from './stage.ts';

const KEY = 'invoice';

function Invoice({ count }: { count: number }) {
  const lines = Array.from({ length: count }, (_, at) => ({ id: at, price: at ? 1234.5 : null, what: `Item ${at}` }));
  const form = useForm({ defaultValues: { lines } });
  return (
    <Form form={form} persist={KEY}>
      <FieldList name="lines">
        {({ name }) => (
          <>
            <CurrencyField name={`${name}.price`} label="Price" currency="USD" />
            <TextField name={`${name}.what`} label="What" />
          </>
        )}
      </FieldList>
    </Form>
  );
}

const close = (): void => void window.dispatchEvent(new Event('pagehide'));

export default {
  ...stage,
  close,
  /** The first field is the one to type in. */
  mountFirstEmpty: (count: number) => render(<Invoice count={count} />),
  /** The first price as storage has it once the page closes. */
  value(): number | null {
    close();
    return JSON.parse(localStorage.getItem(KEY)!).value.values.lines[0].price;
  },
};
