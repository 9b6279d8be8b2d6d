import { CurrencyField, Form, useForm } from '@fieldwright/react-hook-form';
import '@fieldwright/react/styles.css';
import { min, required } from '@fieldwright/validators';
import { Profiler } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { render, stage } from './stage.ts';

let current: UseFormReturn<Record<string, number | null>> | undefined;
/** Filled only under React's profiling build. */
const rendered = new Set<string>();

function Amounts({ count, first }: { count: number; first: number | null }) {
  const names = Array.from({ length: count }, (_, at) => `amount${at}`);
  const defaultValues = Object.fromEntries(names.map((name, at) => [name, at ? 1234.5 + at : first]));
  const form = (current = useForm({ defaultValues }));
  return (
    <Form form={form} onSubmit={() => {}}>
      {names.map((name) => (
        <Profiler key={name} id={name} onRender={() => rendered.add(name)}>
          <CurrencyField name={name} label="Amount" currency="USD" rules={[required(), min(0)]} />
        </Profiler>
      ))}
    </Form>
  );
}

export default {
  ...stage,
  /** The first field is the one to type in. */
  mountFirstEmpty: (count: number) => render(<Amounts count={count} first={null} />),
  mountFilled: (count: number) => render(<Amounts count={count} first={1234.5} />),
  clear() {
    stage.clear();
    current = undefined;
  },
  value: () => current!.getValues('amount0'),
  /** The fields that have rendered since this was last asked. */
  rendered() {
    const names = [...rendered];
    rendered.clear();
    return names;
  },
};
