import { click, enter, field, hasFocus, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { NumberField, TextField, useForm as useOurForm, withFields } from '@fieldwright/react-hook-form';
import { minLength } from '@fieldwright/validators';
import { zodResolver } from '@hookform/resolvers/zod';
import { Controller, createFormControl, Form as HookForm, useFieldArray } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { isOldest, mountForm, SETUPS, USE_FORMS } from './form.test-kit.tsx';

const output = () => document.querySelector('output').textContent;

describe.each(SETUPS)('$setup', (setup) => {
  const { useForm, resolver } = setup;

  test("a submit through react-hook-form's Form, or createFormControl, carries the values", async () => {
    const sent = [];
    const { formControl, handleSubmit } = createFormControl({ defaultValues: { n: 1 }, resolver });
    function App() {
      const { control } = useForm({ formControl });
      return (
        <HookForm control={control} onSubmit={({ data }) => void sent.push(data)}>
          <NumberField control={control} name="n" label="N" max={500} commit="blur" />
          <TextField control={control} name="note" label="Note" />
          <button>Send</button>
        </HookForm>
      );
    }
    mount(<App />);
    await enter('N', '750');
    await click('Send');
    await handleSubmit((values) => void sent.push(values))();
    await enter('N', '75');
    await click('Send');
    await handleSubmit((values) => void sent.push(values))();
    expect(sent).toEqual(Array(2).fill({ n: 75, note: '' }));
  });

  test("a failed submit moves focus in a plain form, with errors that carry their issue's code and no key of ours", async () => {
    const onInvalid = vi.fn();
    const { form } = mountForm(<TextField name="a" label="A" required />, {
      ...setup,
      plain: true,
      props: { onInvalid },
    });
    await click('Send');
    await hasFocus(() => field('A'));
    await says('A', 'Complete this field');
    for (const { a } of [form.getErrors(), onInvalid.mock.calls[0][0]]) {
      expect([a.type, Reflect.ownKeys(a).sort()]).toEqual(['required', ['message', 'ref', 'type']]);
    }
  });

  test('a new form is not dirty, also where the defaults lack a field, and is clean again once emptied', async () => {
    mountForm(
      ({ formState }) => (
        <>
          <TextField name="a" label="A" />
          <NumberField name="n" label="N" defaultValue={5} />
          <output>{String(formState.isDirty)}</output>
        </>
      ),
      setup,
    );
    await nextFrame();
    expect(output()).toBe('false');
    await enter('A', 'x');
    await expect.poll(output).toBe('true');
    await press('Backspace');
    await expect.poll(output).toBe('false');
  });

  test('isValid counts the fields and shows nothing, and trigger shows those under a path', async () => {
    const { form } = mountForm(
      ({ formState }) => (
        <>
          <TextField name="address.city" label="City" required />
          <NumberField name="n" label="N" max={5} />
          <output>{String(formState.isValid)}</output>
        </>
      ),
      setup,
    );
    await enter('N', '9');
    expect([output(), form.getErrors()]).toEqual(['false', {}]);
    expect(await form.trigger('address')).toBe(false);
    await says('City', 'Complete this field');
    await says('N', '');
    await enter('N', '1');
    await enter('City', 'x');
    await expect.poll(() => [output(), form.getErrors()]).toEqual(['true', {}]);
    await enter('N', '9');
    await expect.poll(output).toBe('false');
  });

  test("delayError holds a field's own error back", async () => {
    const fields = <TextField name="a" label="A" rules={[minLength(3, 'Short')]} />;
    const { form } = mountForm(fields, { ...setup, mode: 'onChange', delayError: 600 });
    const shownAtOnce = new Promise((resolve) => {
      field('A').addEventListener('input', () => setTimeout(() => resolve(field('A').ariaInvalid), 50));
    });
    await enter('A', 'a');
    expect(await shownAtOnce).not.toBe('true');
    await says('A', 'Short');
    expect(form.getErrors('a').message).toBe('Short');
  });
});

describe.each(USE_FORMS)('$setup', (setup) => {
  const { useForm } = setup;
  const apply = useForm === useOurForm ? (resolver) => resolver : withFields;
  const schema = zodResolver(z.object({ a: z.string().min(2, 'Short') }));
  const bound = <TextField name="a" label="A" />;

  test('the resolver given to createFormControl runs', async () => {
    const { formControl } = createFormControl({ resolver: apply(schema) });
    const { sent } = mountForm(bound, { ...setup, formControl });
    await click('Send');
    await says('A', 'Short');
    expect(sent).not.toHaveBeenCalled();
  });

  test('reValidateMode says when the resolver runs again', async () => {
    mountForm(bound, { ...setup, resolver: apply(schema), reValidateMode: 'onBlur' });
    await click('Send');
    await enter('A', 'ok');
    await nextFrame();
    await says('A', 'Short');
    await press('Tab');
    await says('A', '');
  });

  test('react-hook-form runs its own rules: of a number, a time and a list', async () => {
    function Rows({ control }) {
      useFieldArray({ control, name: 'rows', rules: { minLength: { value: 2, message: 'Two rows' } } });
      return null;
    }
    const { form, sent, setOptions } = mountForm(
      ({ register, control }) => (
        <>
          {bound}
          <input type="number" {...register('n', { required: true, valueAsNumber: true })} />
          <input type="time" {...register('at', { max: '17:00' })} />
          <Rows control={control} />
        </>
      ),
      { ...setup, defaultValues: { at: '18:00', rows: [{}] } },
    );
    // In Strict Mode, the oldest version has the rules of a list only from the second render on.
    setOptions({});
    await click('Send');
    expect(form.getErrors()).toMatchObject({
      n: { type: 'required' },
      at: { type: 'max' },
      rows: { root: { message: 'Two rows' } },
    });
    expect(sent).not.toHaveBeenCalled();
  });

  test('isValid follows a rule of register that reads a bound field', async () => {
    mountForm(
      ({ register, formState }) => (
        <>
          {bound}
          <input {...register('again', { validate: (again, { a }) => again === a })} />
          <output>{String(formState.isValid)}</output>
        </>
      ),
      { ...setup, defaultValues: { a: '', again: '' } },
    );
    await expect.poll(output).toBe('true');
    await enter('A', 'x');
    await expect.poll(output).toBe('false');
  });

  test('a failed submit focuses a Controller whose input has no name', async () => {
    const render = ({ field }) => <input aria-label="Own" ref={field.ref} />;
    const fields = (
      <>
        {bound}
        <Controller name="own" rules={{ required: true }} render={render} />
      </>
    );
    mountForm(fields, { ...setup, plain: true });
    await click('Send');
    await hasFocus(() => field('Own'));
  });

  test.skipIf(isOldest)("the option errors moves focus, and the form's validate runs", async () => {
    const validate = ({ formValues }) => formValues.a === 'ok' || 'Not yet';
    const { form, sent, setOptions } = mountForm(bound, { ...setup, validate });
    setOptions({ errors: { a: { type: 'server', message: 'Taken' } } });
    await hasFocus(() => field('A'));
    await says('A', 'Taken');
    await click('Send');
    expect([form.getErrors('form').message, sent.mock.calls.length]).toEqual(['Not yet', 0]);
    await enter('A', 'ok');
    await click('Send');
    expect(sent).toHaveBeenCalledOnce();
  });
});
