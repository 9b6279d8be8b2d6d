import { click, enter, field, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, screenOf, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { CurrencyField, FieldProvider, fieldsOf } from '@fieldwright/react';
import { useForm } from '@tanstack/react-form';
import { useFormik } from 'formik';
import { createRef, useImperativeHandle, useState } from 'react';
import { describe, expect, test } from 'vitest';
import WithFormik from './with-formik.tsx';
import WithTanStack from './with-tanstack.tsx';

const saved = () => document.querySelector('output').value;

/** Runs a button's handler as a timer would, with focus left in the field. */
async function script(name: string) {
  [...document.querySelectorAll('button')].find((button) => button.textContent === name).click();
  await new Promise((resolve) => setTimeout(resolve, 100));
  await nextFrame();
}

describe.each([
  ['TanStack Form', WithTanStack],
  ['Formik', WithFormik],
])('%s', (_, Example) => {
  test('a scripted submit saves nothing while unreadable text is on screen, and goes on once it is gone', async () => {
    mount(<Example />);
    await enter('Amount', '1.2.3');
    await script('Save by script');
    expect([saved(), screenOf(field('Amount'))]).toEqual(['', '$1.2.3|']);
    expect(descriptionOf(field('Amount'))).not.toBe('');
    await enter('Amount', '');
    await script('Save by script');
    await expect.poll(saved).toBe('{"amount":null}');
  });

  test('text that never gave a value stops a submit, and emptying it lets the next one through', async () => {
    mount(<Example />);
    await enter('Amount', 'x');
    await click('Save by script');
    await script('Save by script');
    expect(saved()).toBe('');
    await enter('Amount', '');
    await click('Save by script');
    await expect.poll(saved).toBe('{"amount":null}');
  });

  test.each(['live', 'blur'])('with commit="%s", a scripted submit saves what is being typed', async (commit) => {
    mount(
      <FieldProvider defaults={{ commit }}>
        <Example />
      </FieldProvider>,
    );
    await enter('Amount', '12.');
    await script('Save by script');
    await expect.poll(saved).toBe('{"amount":12}');
    await type('5');
    await press('Enter');
    await expect.poll(saved).toBe('{"amount":12.5}');
  });

  test.each(['x', '1.2.3', '12'])('a reset removes the text %s and its error', async (text) => {
    mount(<Example />);
    await enter('Amount', text);
    await click('Reset');
    await expect.poll(() => field('Amount').value).toBe('');
    await says('Amount', '');
    await click('Save by script');
    await expect.poll(saved).toBe('{"amount":null}');
  });
});

describe('with the library’s default as defaultValue, a reset returns to a record that was loaded later', () => {
  const blank = { amount: null };
  const resetFields = () => fieldsOf(document.body).reset();
  const Amount = (props) => <CurrencyField label="Amount" currency="USD" {...props} />;

  function InFormik({ ref }) {
    const formik = useFormik({ initialValues: blank, onSubmit() {}, onReset: resetFields });
    useImperativeHandle(ref, () => (values) => formik.resetForm({ values }));
    const onChange = (amount) => formik.setFieldValue('amount', amount);
    return <Amount value={formik.values.amount} defaultValue={formik.initialValues.amount} onChange={onChange} />;
  }

  function InTanStack({ ref }) {
    const [defaultValues, load] = useState(blank);
    const form = useForm({ defaultValues });
    useImperativeHandle(ref, () => (values) => (values ? load(values) : (resetFields(), form.reset())));
    return (
      <form.Field name="amount">
        {({ state, handleChange }) => (
          <Amount value={state.value} defaultValue={defaultValues.amount} onChange={handleChange} />
        )}
      </form.Field>
    );
  }

  test.each([
    ['Formik', InFormik],
    ['TanStack Form', InTanStack],
  ])('%s', async (_, App) => {
    const reset = createRef();
    mount(<App ref={reset} />);
    for (const values of [{ amount: 5 }, undefined]) {
      reset.current(values);
      await nextFrame();
      await nextFrame();
      expect(field('Amount').value).toBe('$5.00');
    }
  });
});
