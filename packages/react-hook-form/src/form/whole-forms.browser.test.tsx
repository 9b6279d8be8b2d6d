import { button, click, enter, field, hasFocus, says, slowCheck } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import * as plain from '@fieldwright/react';
import { FieldList, NumberField, TextField } from '@fieldwright/react-hook-form';
import { Controller, useForm as useHookForm } from 'react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { listenToConsole, mountForm, SETUPS } from './form.test-kit.tsx';

afterEach(() => localStorage.clear());

const formError = () => document.querySelector('.fw-form-error').textContent;
const list = (
  <FieldList name="items">
    {({ name }) => <NumberField name={`${name}.n`} label="Count" max={500} required />}
  </FieldList>
);
const rows = (...counts) => ({ items: counts.map((n) => ({ n })) });

describe.each(SETUPS)('$setup', (setup) => {
  test("unreadable text and its error are there again after a wizard's step before, until the app sets the value", async () => {
    const { form } = mountForm(
      ({ watch }) =>
        watch('step') === 2 && (
          <>
            <NumberField name="n" label="N" max={500} />
            {list}
          </>
        ),
      { ...setup, defaultValues: { step: 2, n: null, ...rows(1) } },
    );
    const goTo = (step) => (form.setValue('step', step), nextFrame());
    await enter('Count', '900');
    await enter('N', '750');
    await press('Tab');
    await goTo(1);
    expect(form.getErrors()).toEqual({});
    await goTo(2);
    expect([field('N').value, field('Count').value]).toEqual(['750', '900']);
    await says('N', 'Enter 500 or less');
    await goTo(1);
    form.setValue('n', null);
    await goTo(2);
    expect([field('N').value, field('Count').value]).toEqual(['', '900']);
  });

  test('new values under keepDirtyValues leave unfinished text and focus, in rows too', async () => {
    const { form, setOptions } = mountForm(
      <>
        <TextField name="a" label="A" />
        <NumberField name="n" label="N" />
        {list}
      </>,
      { ...setup, values: { a: 'old', n: null, ...rows(null, 2) }, resetOptions: { keepDirtyValues: true } },
    );
    await nextFrame();
    await enter('N', '-');
    await enter('Count', '750');
    await enter('Count', '12.', 1);
    setOptions({ values: { a: 'new', n: 3, ...rows(4, 5) } });
    await expect.poll(() => field('A').value).toBe('new');
    await nextFrame();
    await type('5');
    expect([field('N'), field('Count'), field('Count', 1)].map(({ value }) => value)).toEqual(['-', '750', '12.5']);
    expect(form.getValues()).toEqual({ a: 'new', n: null, ...rows(null, 12.5) });
  });

  test('a reset after a save keeps the focus in a row, and one with fewer rows brings none back', async () => {
    const app = mountForm(list, { ...setup, defaultValues: rows(1, 2), onSubmit: (values) => app.form.reset(values) });
    await enter('Count', '7', 1);
    const before = field('Count', 1);
    await press('Enter');
    await expect.poll(() => before.isConnected).toBe(false);
    await hasFocus(() => field('Count', 1));
    app.form.reset(rows(3));
    await click('Send');
    expect(app.values()).toEqual([rows(1, 7), rows(3)]);
  });

  test("a removed row's error does not move to the next row", async () => {
    const { form, values } = mountForm(list, { ...setup, defaultValues: rows(null, 2) });
    await click('Send');
    await click('Remove Row 1');
    await says('Count', '');
    expect(form.getErrors()).toEqual({});
    await click('Send');
    expect(values()).toEqual([rows(2)]);
  });

  test("the server's errors stay with what was sent, while rows go and fields change", async () => {
    const { ask, answer } = slowCheck();
    const { form } = mountForm(list, { ...setup, defaultValues: rows(1, 2, 3, 4), onSubmit: ask });
    await click('Send');
    await click('Remove Row 1');
    await enter('Count', '9', 2);
    await answer({ 'items.0.n': 'Gone.', 'items.2.n': 'Third.', 'items.3.n': 'Edited.' });
    for (const [row, message] of ['', 'Third.', ''].entries()) await says('Count', message, row);
    expect([formError(), document.activeElement]).toEqual(['Gone.Edited.', field('Count', 2)]);
    expect(form.formState.isSubmitSuccessful).toBe(false);
  });

  test('a failed Response, an Error, ok: false and error each fail the submit, and the saved form stays', async () => {
    const [onError, failure] = [vi.fn(), new Error('offline')];
    const props = { persist: 'order', onError };
    const { form, sent } = mountForm(<TextField name="a" label="A" />, { ...setup, props });
    await enter('A', 'x');
    for (const answer of [new Response('', { status: 500 }), failure, { ok: false }, { error: 'Declined' }]) {
      sent.mockResolvedValueOnce(answer);
      await click('Send');
      expect(formError()).toContain(answer.error ?? 'Something went wrong');
      expect([form.control._formState.isSubmitSuccessful, localStorage.length]).toEqual([false, 1]);
    }
    expect(onError).toHaveBeenCalledExactlyOnceWith(failure);
    sent.mockResolvedValueOnce(new Response());
    await click('Send');
    expect([formError(), localStorage.length]).toEqual(['', 0]);
  });

  test('a form that is disabled while it sends gets its focus back', async () => {
    const { ask, answer } = slowCheck();
    mountForm(
      ({ formState }) => (
        <fieldset disabled={formState.isSubmitting}>
          <TextField name="a" label="A" />
        </fieldset>
      ),
      { ...setup, onSubmit: ask },
    );
    await enter('A', 'x');
    await press('Enter');
    await hasFocus(() => document.body);
    await answer(undefined);
    await hasFocus(() => field('A'));
  });

  test('a formNoValidate button skips the rules', async () => {
    const { form, values } = mountForm(
      ({ register }) => (
        <>
          <TextField name="a" label="A" required />
          <input {...register('b', { required: true })} />
          <button formNoValidate>Later</button>
        </>
      ),
      setup,
    );
    await click('Send');
    await click('Later');
    expect([values(), form.control._formState.isSubmitSuccessful]).toEqual([[{ a: '', b: '' }], true]);
    await click('Send');
    expect([values().length, button('Send').element().ariaBusy]).toEqual([1, null]);
  });

  test('a field that came and went untouched leaves no value', async () => {
    const { form, values } = mountForm(({ watch }) => watch('more') && <TextField name="a" label="A" />, {
      ...setup,
      defaultValues: { more: true },
    });
    form.setValue('more', false);
    await click('Send');
    expect(values()).toEqual([{ more: false }]);
  });
});

test('a plain field with a name warns inside Form, unless it is under Controller', async () => {
  const warnings = listenToConsole('warn');
  mountForm(
    <>
      <TextField name="bound" label="Bound" />
      <plain.TextField name="lost" label="Lost" />
      <plain.TextField label="Nameless" />
      <Controller name="held" render={({ field }) => <plain.TextField {...field} label="Held" />} />
    </>,
  );
  await nextFrame();
  expect([...new Set(warnings())]).toEqual([expect.stringContaining('the value of "lost" is not sent')]);
});

test('a resolver that lacks withFields warns, and Form still sends no unreadable text', async () => {
  const warnings = listenToConsole('warn');
  const resolver = (values) => ({ values, errors: {} });
  const { sent } = mountForm(<NumberField name="n" label="N" max={5} />, { useForm: useHookForm, resolver });
  await enter('N', '9');
  await click('Send');
  await hasFocus(() => field('N'));
  expect([warnings(), sent.mock.calls]).toEqual([[expect.stringContaining('withFields(resolver)')], []]);
});

test("the form's own reset does not call onReset, and a reset button can be cancelled", async () => {
  const onReset = vi.fn((event) => event.preventDefault());
  const { form } = mountForm(
    ({ register }) => (
      <>
        <TextField name="a" label="A" />
        <input {...register('b')} />
        <button type="reset">Discard</button>
      </>
    ),
    { props: { onReset } },
  );
  await enter('A', 'x');
  await click('Discard');
  expect(field('A').value).toBe('x');
  form.reset();
  expect([field('A').value, onReset.mock.calls.length]).toEqual(['', 1]);
});
