import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { required } from '@fieldwright/validators';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CurrencyField, ErrorSummary, Form, SubmitButton, TextField, useForm, withFields } from '../index.ts';

function Order({ expose = (form) => form, ...props }) {
  const form = useForm({ defaultValues: { name: '', total: 1200 } });
  expose(form);
  return (
    <Form form={form} {...props}>
      <ErrorSummary />
      <TextField name="name" label="Name" rules={[required()]} />
      <CurrencyField name="total" label="Total" currency="USD" />
      <SubmitButton>Pay</SubmitButton>
    </Form>
  );
}

test('hydrates with the defaults, and then restores the saved form', async () => {
  localStorage.setItem('order', '{"version":1,"value":{"values":{"name":"Ada"},"texts":{}}}');
  onTestFinished(() => localStorage.clear());
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Order persist="order" />);
  expect([screen.getByLabelText('Name').value, screen.getByLabelText('Total').value]).toEqual(['', '$1,200.00']);
  const onRecoverableError = vi.fn();
  await act(async () => render(<Order persist="order" />, { container, hydrate: true, onRecoverableError }));
  expect([screen.getByLabelText('Name').value, onRecoverableError.mock.calls]).toEqual(['Ada', []]);
});

test("works in an app's own tests, under jsdom and act", async () => {
  const [onSubmit, complain] = [vi.fn(), vi.spyOn(console, 'error')];
  onTestFinished(() => complain.mockRestore());
  let form;
  render(<Order onSubmit={onSubmit} expose={(made) => (form = made)} />);
  await userEvent.click(screen.getByText('Pay'));
  expect(document.activeElement).toBe(screen.getByRole('group'));
  await act(async () => {
    form.setValue('name', 'Ada');
    expect(await form.trigger()).toBe(true);
  });
  await userEvent.click(screen.getByText('Pay'));
  expect([onSubmit.mock.calls[0][0], complain.mock.calls]).toEqual([{ name: 'Ada', total: 1200 }, []]);
});

test('misuse says what to do', () => {
  expect(() => renderToString(<Form />)).toThrow('needs the prop "form"');
  expect(() => renderToString(<TextField name="a" control={{}} />)).toThrow('react-hook-form 7.55 or later');
  expect(() => withFields(undefined)).toThrow('withFields needs a resolver');
  expect(() => renderToString(<TextField name="a" />)).toThrow('the field "a" needs a <Form> around it');
  expect(() => renderToString(<TextField />)).toThrow('needs a "name"');
});
