import { useShortcut } from '@fieldwright/focus/react';
import {
  button,
  click,
  enter,
  field,
  hasFocus,
  says,
  slowCheck,
  summary,
  summaryLines,
} from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import {
  CurrencyField,
  ErrorSummary,
  Form,
  NumberField,
  SubmitButton,
  TextField,
  useForm,
} from '@fieldwright/react-hook-form';
import { check, minLength } from '@fieldwright/validators';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountForm } from '../form/form.test-kit.tsx';

test.each(['auto', 'blur'])(
  'one click submits after the last error is fixed, with validateOn %s',
  async (validateOn) => {
    const { values } = mountForm(
      <>
        <ErrorSummary />
        <TextField name="a" label="A" required commit="blur" validateOn={validateOn} />
      </>,
      { resolver: (values) => ({ values, errors: values.a === 'ok' ? {} : { a: { type: 'x', message: 'Wrong' } } }) },
    );
    await enter('A', 'no');
    await click('Send');
    await enter('A', 'ok');
    await userEvent.click(button('Send'), { delay: 80 });
    await expect.poll(values).toEqual([{ a: 'ok' }]);
  },
);

test('a shortcut, a toolbar button and a button outside all send the text being edited', async () => {
  const sent = [];
  function App() {
    const form = useForm();
    const save = ({ total }) => void sent.push(total);
    useShortcut('Mod+s', () => form.handleSubmit(save)());
    return (
      <>
        <button onMouseDown={(event) => event.preventDefault()} onClick={form.handleSubmit(save)}>
          Toolbar
        </button>
        <SubmitButton control={form.control}>Outside</SubmitButton>
        <SubmitButton form="f">By id</SubmitButton>
        <Form id="f" form={form} onSubmit={save}>
          <CurrencyField name="total" label="Total" currency="USD" commit="blur" />
        </Form>
      </>
    );
  }
  mount(<App />);
  await enter('Total', '1');
  await press('ControlOrMeta+s');
  for (const [index, name] of ['Toolbar', 'Outside', 'By id'].entries()) {
    await enter('Total', `${index + 2}`);
    await click(name);
  }
  expect(sent).toEqual([1, 2, 3, 4]);
});

test('focus goes to the first invalid field in document order', async () => {
  const { form } = mountForm(({ watch }) => (
    <>
      <TextField name="hidden" label="Hidden" required style={{ display: 'none' }} />
      {watch('more') && <TextField name="late" label="Late" required />}
      <TextField name="early" label="Early" required />
    </>
  ));
  form.setValue('more', true);
  await click('Send');
  await hasFocus(() => field('Late'));
});

test('a server error for a field that is disabled during submit gets focus once it is enabled', async () => {
  const { setOptions } = mountForm(<TextField name="user" label="User" />, {
    onSubmit: () => {
      setOptions({ disabled: true });
      return { user: 'Taken' };
    },
  });
  await click('Send');
  expect(field('User').disabled).toBe(true);
  setOptions({});
  await hasFocus(() => field('User'));
});

test('it runs once however often it is clicked, and shows progress', async () => {
  const { ask, answer } = slowCheck();
  const { sent, container } = mountForm(<TextField name="a" label="A" />, { onSubmit: ask });
  await userEvent.tripleClick(button('Send'));
  container.querySelector('form').requestSubmit();
  await nextFrame();
  expect(button('Send').element().getAttribute('aria-busy')).toBe('true');
  await answer(undefined);
  expect([sent.mock.calls.length, button('Send').element().getAttribute('aria-busy')]).toEqual([1, null]);
});

test('an edit while submit waits gives that submit up', async () => {
  const { ask, answer } = slowCheck();
  const { values, form } = mountForm(
    <>
      <TextField name="user" label="User" rules={[check(ask)]} />
      <TextField name="b" label="B" rules={[minLength(2)]} />
    </>,
    { defaultValues: { user: 'ada', b: 'ok' } },
  );
  await click('Send');
  await enter('B', 'x');
  await answer(true);
  expect([values(), form.formState.isSubmitSuccessful]).toEqual([[], false]);
  await type('y');
  await click('Send');
  expect(values()).toEqual([{ user: 'ada', b: 'xy' }]);
});

test('a value that the app sets while submit waits is judged, and sent in place of the early copy', async () => {
  const { ask, answer } = slowCheck();
  const resolver = async (values) => ({ values, errors: await ask(values.a) });
  const { values, form } = mountForm(<TextField name="a" label="A" />, { resolver, defaultValues: { a: 'old' } });
  await click('Send');
  form.setValue('a', 'new');
  await answer({});
  await answer({});
  expect([ask.mock.calls, values()]).toEqual([[['old'], ['new']], [{ a: 'new' }]]);
});

test('a commit that clamps stops the submit that caused it', async () => {
  const { values } = mountForm(<NumberField name="n" label="N" max={10} outOfRange="clamp" />);
  await enter('N', '50');
  await click('Send');
  expect(values()).toEqual([]);
  await click('Send');
  expect(values()).toEqual([{ n: 10 }]);
});

test('if onSubmit throws the form says so, keeps every value and can be sent again', async () => {
  const [onError, failure] = [vi.fn(), new Error('offline')];
  const { sent, container } = mountForm(<TextField name="a" label="A" />, { props: { onError } });
  sent.mockRejectedValueOnce(failure);
  const region = container.querySelector('.fw-form-error');
  await enter('A', 'kept');
  await click('Send');
  expect([region.textContent, field('A').value]).toEqual([expect.stringContaining('Something went wrong'), 'kept']);
  expect(onError).toHaveBeenCalledExactlyOnceWith(failure);
  await click('Send');
  expect([region.textContent, sent.mock.calls.length]).toEqual(['', 2]);
});

test('the summary takes focus, and its links bring label and field into view', async () => {
  mountForm(
    <>
      <ErrorSummary />
      <TextField name="a" label="A" style={{ marginBlock: 2000 }} />
    </>,
    { onSubmit: () => ({ a: 'Unknown', root: 'Declined' }) },
  );
  await click('Send');
  await hasFocus(summary);
  expect(summaryLines()).toEqual(['Declined', 'A: Unknown']);
  expect(document.querySelector('.fw-form-error').textContent).toBe('');
  await press('Tab', 'Enter');
  await hasFocus(() => field('A'));
  expect(field('A').labels[0].getBoundingClientRect().top).toBeGreaterThan(0);
  expect(field('A').getBoundingClientRect().bottom).toBeLessThan(innerHeight);
  await says('A', 'Unknown');
});

test('disabled and read-only fields keep their values and are not judged', async () => {
  const defaultValues = { a: '1', b: '2', c: '3' };
  const rules = [minLength(5)];
  const { values, setOptions } = mountForm(
    <>
      <TextField name="a" label="A" disabled rules={rules} />
      <TextField name="b" label="B" readOnly rules={rules} />
      <fieldset disabled>
        <TextField name="c" label="C" rules={rules} />
      </fieldset>
    </>,
    { defaultValues },
  );
  await click('Send');
  setOptions({ disabled: true });
  await click('Send');
  expect(values()).toEqual([defaultValues, defaultValues]);
});

test('Enter advances when asked, and submits from the last field', async () => {
  const { values } = mountForm(
    <>
      <TextField name="a" label="A" />
      <NumberField name="b" label="B" />
    </>,
    { props: { enterAdvances: true } },
  );
  await enter('A', 'x');
  await press('Enter');
  await type('2');
  await press('Enter');
  await expect.poll(values).toEqual([{ a: 'x', b: 2 }]);
});
