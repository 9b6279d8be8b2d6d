import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { ErrorSummary, Form, NumberField, useForm } from '@fieldwright/react-hook-form';
import { check } from '@fieldwright/validators';
import { expect, test, vi } from 'vitest';

function Booking({ name, onSubmit }) {
  return (
    <Form form={useForm()} onSubmit={onSubmit} enterAdvances persist={`booking-${name}`}>
      <ErrorSummary />
      <NumberField label="Count" name={name} />
      <NumberField label="Nights" name="nights" required rules={[check(async () => true)]} />
    </Form>
  );
}

test.each([
  'children',
  'matches',
  'contains',
  'closest',
  'elements',
  'parentElement',
  'getRootNode',
  'requestSubmit',
  'querySelectorAll',
])('a form works with a field named %s', async (name) => {
  const onSubmit = vi.fn();
  const { container, input } = mount(<Booking name={name} onSubmit={onSubmit} />);
  input.focus();
  await type('2');
  await press('Enter', 'Enter');
  await expect.poll(() => container.querySelector('.fw-error-summary a')?.textContent).toContain('Nights');
  container.querySelector<HTMLElement>('.fw-error-summary a').click();
  await type('3');
  await press('Enter');
  await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ [name]: 2, nights: 3 });
});
