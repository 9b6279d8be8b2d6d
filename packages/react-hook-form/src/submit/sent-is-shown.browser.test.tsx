import { click, enter, field, hasFocus, says, slowCheck, summary } from '@fieldwright/harness/form';
import { paste, press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { ErrorSummary, Form, NumberField, TextField, useForm } from '@fieldwright/react-hook-form';
import { PhoneField } from '@fieldwright/react-hook-form/phone';
import { check, required, trim } from '@fieldwright/validators';
import { Activity, Suspense, use, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { useForm as useHookForm, useWatch } from 'react-hook-form';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listenToConsole, mountForm, SETUPS } from '../form/form.test-kit.tsx';

// In a plain form, a submit goes through the `handleSubmit` of the `useForm` at hand.
describe.each(SETUPS)('$setup, in a plain form', (given) => {
  const setup = { ...given, plain: true };

  test.each(['a timer', 'an effect'])('an autosave from %s leaves the text and the focus alone', async (from) => {
    const [errors, saved] = [listenToConsole('error'), []];
    function Autosave({ handleSubmit }) {
      const values = JSON.stringify(useWatch());
      useEffect(() => {
        const save = () => void handleSubmit((sent) => void saved.push(sent))();
        const timer = from === 'a timer' ? setTimeout(save, 10) : save();
        return () => clearTimeout(timer);
      }, [values, handleSubmit]);
      return null;
    }
    mountForm(
      ({ handleSubmit }) => (
        <>
          <NumberField name="n" label="N" required />
          <TextField name="a" label="A" rules={[trim()]} />
          <Autosave handleSubmit={handleSubmit} />
        </>
      ),
      { ...setup, defaultValues: { n: 1, a: '' } },
    );
    await enter('N', '12.');
    await expect.poll(() => saved.at(-1)).toEqual({ n: 12, a: '' });
    await type('5');
    await enter('A', 'two ');
    await expect.poll(() => saved.at(-1)).toEqual({ n: 12.5, a: 'two' });
    await type('words');
    await expect.poll(() => saved.at(-1)).toEqual({ n: 12.5, a: 'two words' });
    await enter('N', '');
    await enter('A', 'x');
    await says('N', 'Complete this field');
    await nextFrame();
    expect([document.activeElement, errors()]).toEqual([field('A'), []]);
  });

  test('an edit during a pending check sends nothing, and leaves no error', async () => {
    const { ask, answer } = slowCheck();
    const { form, values } = mountForm(
      ({ register }) => (
        <>
          <NumberField name="n" label="N" />
          <TextField name="user" label="User" rules={[check(ask)]} />
          <input aria-label="Native" {...register('native')} />
        </>
      ),
      { ...setup, defaultValues: { n: 1, user: 'ada', native: '' } },
    );
    for (const label of ['N', 'Native']) {
      await click('Send');
      await enter(label, '2');
    }
    await answer(true);
    expect([values(), form.getErrors(), document.activeElement]).toEqual([[], {}, field('Native')]);
    await click('Send');
    expect([values(), ask.mock.calls.length]).toEqual([[{ n: 2, user: 'ada', native: '2' }], 1]);
  });

  // A resolver turns the rules of `register` off.
  if (!setup.resolver) {
    test.each(['before', 'after'])('nor does one while a rule registered %s the field is pending', async (place) => {
      const { ask, answer } = slowCheck();
      const { form, values } = mountForm(
        ({ register, watch }) => (
          <>
            {watch('shown') && <input {...register('user', { validate: ask })} />}
            <NumberField name="n" label="N" />
          </>
        ),
        { ...setup, defaultValues: { n: 1, user: 'ada', shown: place === 'before' } },
      );
      form.setValue('shown', true);
      await click('Send');
      await enter('N', '2');
      await answer(true);
      expect([values(), form.getErrors()]).toEqual([[], {}]);
      await click('Send');
      await answer(true);
      expect(values()).toMatchObject([{ n: 2 }]);
    });
  }

  test('a value that a rule changes after its check has answered is sent by the same click', async () => {
    const { ask, answer } = slowCheck();
    const { values } = mountForm(<TextField name="a" label="A" rules={[trim(), check(ask)]} />, setup);
    await enter('A', 'x ');
    await click('Send');
    await answer(true);
    await expect.poll(values).toEqual([{ a: 'x' }]);
  });

  test('a refused paste stops the next submit once', async () => {
    const { values } = mountForm(<NumberField name="n" label="N" />, { ...setup, defaultValues: { n: 5 } });
    field('N').focus();
    await paste('twelve');
    await click('Send');
    expect([values(), document.activeElement]).toEqual([[], field('N')]);
    await click('Send');
    expect(values()).toEqual([{ n: 5 }]);
  });

  test('a failed submit opens the details around the field, or focuses the summary', async () => {
    const { form } = mountForm(
      ({ watch }) => (
        <>
          {watch('listed') && <ErrorSummary />}
          <details>
            <TextField name="a" label="A" required />
          </details>
        </>
      ),
      setup,
    );
    await click('Send');
    await hasFocus(() => field('A'));
    form.setValue('listed', true);
    await click('Send');
    await nextFrame();
    await hasFocus(summary);
  });

  test.each([
    ['reset', ({ form }) => form.reset()],
    ['resetField', ({ form }) => ['n', 'phone'].forEach((name) => form.resetField(name))],
    ["the browser's reset", ({ container }) => container.querySelector('form').reset()],
  ])("%s takes away unfinished text, its error and a phone's picked country", async (_, reset) => {
    const app = mountForm(
      <>
        <NumberField name="n" label="N" max={5} />
        <PhoneField name="phone" label="Phone" country="US" countryPicker={['US', 'DE']} />
      </>,
      { ...setup, defaultValues: { n: 3, phone: null } },
    );
    await userEvent.selectOptions(field('Country'), 'DE');
    await enter('N', '9');
    await click('Send');
    reset(app);
    await expect.poll(() => [field('N').value, field('Country').value]).toEqual(['3', 'US']);
    await says('N', '');
    await click('Send');
    expect(app.values()).toEqual([{ n: 3, phone: null }]);
  });
});

const never = new Promise(() => {});
const Suspends = ({ now }) => (now ? use(never) : null);
const HIDERS = {
  Activity: ({ hidden, children }) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>,
  Suspense: ({ hidden, children }) => (
    <Suspense>
      {children}
      <Suspends now={hidden} />
    </Suspense>
  ),
};

describe.each(SETUPS)('$setup', (setup) => {
  test.each(Object.entries(HIDERS))('a field that %s hides keeps its text, error and rules', async (_, Hider) => {
    const { form, values } = mountForm(
      ({ watch }) => (
        <Hider hidden={watch('hidden')}>
          <NumberField name="n" label="N" max={500} rules={[required()]} />
        </Hider>
      ),
      { ...setup, defaultValues: { n: null, hidden: false } },
    );
    await enter('N', '750');
    await press('Tab');
    form.setValue('hidden', true);
    await click('Send');
    expect([values(), form.getErrors('n').type]).toEqual([[], 'too-large']);
    form.setValue('hidden', false);
    await says('N', 'Enter 500 or less');
    expect(field('N').value).toBe('750');

    form.setValue('hidden', true);
    await nextFrame();
    form.setValue('n', null);
    expect([await form.trigger(), form.getErrors('n').type]).toEqual([false, 'required']);
    form.setValue('n', 7);
    await click('Send');
    expect(values()).toEqual([{ n: 7, hidden: true }]);
  });
});

test.each([useHookForm, useForm])(
  'until it has hydrated, Form lets the browser stop changed text (%#)',
  async (useSomeForm) => {
    function App() {
      return (
        <Form form={useSomeForm({ defaultValues: { n: 100 } })}>
          <NumberField name="n" label="N" />
        </Form>
      );
    }
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(<App />);
    const [element, onSubmit] = [container.querySelector('form'), vi.fn((event) => event.preventDefault())];
    element.addEventListener('submit', onSubmit);
    await enter('N', '250');
    element.requestSubmit();
    expect(onSubmit).not.toHaveBeenCalled();

    const root = hydrateRoot(container, <App />);
    onTestFinished(() => (root.unmount(), container.remove()));
    await expect.poll(() => element.getAttribute('novalidate')).toBe('');
  },
);
