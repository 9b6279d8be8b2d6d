import { Form, useForm } from '@fieldwright/react-hook-form';
import type { ReactNode } from 'react';

/** The form that a bound component needs around it. */
export function InForm({ values, children }: { values?: Record<string, unknown>; children: ReactNode }) {
  const form = useForm({ defaultValues: values });
  return (
    <Form form={form} onSubmit={() => {}}>
      {children}
    </Form>
  );
}
