import { click, enter, field, hasFocus, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import * as plain from '@fieldwright/react';
import * as bound from '@fieldwright/react-hook-form';
import { bindField, NumberField, TextField } from '@fieldwright/react-hook-form';
import { PhoneField } from '@fieldwright/react-hook-form/phone';
import { min } from '@fieldwright/validators';
import { Profiler } from 'react';
import { Controller, useForm as useHookForm, useWatch } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { isOldest, mountForm } from '../form/form.test-kit.tsx';

const pair = (
  <>
    <TextField name="a" label="A" />
    <NumberField name="n" label="N" maximumFractionDigits={0} />
  </>
);
const shows = (...texts) => expect.poll(() => [field('A').value, field('N').value]).toEqual(texts);

test('a cleared field with a default stays empty', async () => {
  const { values } = mountForm(pair, { defaultValues: { a: 'x', n: 5 } });
  await enter('A', '');
  await enter('N', '');
  await click('Send');
  await shows('', '');
  expect(values()).toEqual([{ a: '', n: null }]);
});

test.each([{}, { keepDefaultValues: true }])(
  'a reset that lacks a key empties it, and invalid text too: %o',
  async (keep) => {
    const { form, values } = mountForm(pair, { defaultValues: { a: 'x', n: null } });
    await enter('N', '9.5');
    await click('Send');
    form.reset({ other: 1 }, keep);
    await shows('', '');
    await says('N', '');
    await click('Send');
    await enter('A', 'y');
    await click('Send');
    expect(values()).toEqual(['', 'y'].map((a) => ({ other: 1, a, n: null })));
  },
);

test.each([
  ['resetField', ({ form }) => form.resetField('n'), ''],
  ['setValue to the same null', ({ form }) => form.setValue('n', null), ''],
  ['setValue', ({ form }) => form.setValue('n', 7), '7'],
  ...(isOldest
    ? []
    : [
        ['setValues', ({ form }) => form.setValues({ n: 7 }), '7'],
        ['setValues for other fields', ({ form }) => form.setValues((values) => ({ ...values, b: 1 })), '9.5'],
      ]),
  ['a native reset', ({ container }) => container.querySelector('form').reset(), ''],
  ['the option values', ({ setOptions }) => setOptions({ values: { a: '', n: null } }), ''],
  ['a reset that keeps dirty values', ({ form }) => form.reset({ n: 3 }, { keepDirtyValues: true }), '9.5'],
])('invalid text after %s', async (_, act, text) => {
  const app = mountForm(pair, { defaultValues: { a: '', n: null } });
  await enter('N', '9.5');
  await press('Tab');
  act(app);
  await nextFrame();
  await shows('', text);
  expect(await app.form.trigger()).toBe(text !== '9.5');
});

test('late defaults reach every field, which can then be edited and focused', async () => {
  const { form } = mountForm(pair, { defaultValues: async () => ({ a: 'x', n: 1200 }) });
  await shows('x', '1,200');
  form.setFocus('a', { shouldSelect: true });
  await hasFocus(() => field('A'));
  await type('y');
  expect(form.getValues()).toEqual({ a: 'y', n: 1200 });
});

test('every kind of field follows the form, and gives its value back', async () => {
  const options = [1, 2].map((id) => ({ value: { id }, label: `Option ${id}` }));
  const kinds = {
    TextField: ['a'],
    TextArea: ['a'],
    SearchField: ['a'],
    PasswordField: ['a'],
    NumberField: [1.5],
    CurrencyField: [2, { currency: 'EUR' }],
    PercentField: [0.07],
    UnitField: [3, { unit: 'meter' }],
    DataField: [4, { format: { format: String, parse: (text) => ({ status: 'valid', value: +text }) } }],
    DateField: ['2025-01-31'],
    DatePickerField: ['2025-01-31'],
    DateRangeField: [{ start: '2025-01-05', end: '2025-01-09' }],
    DateTimeField: ['2025-01-31T21:30'],
    TimeField: ['21:30'],
    PatternField: ['12', { pattern: '#-#' }],
    ColorField: ['#ffaa88'],
    IbanField: ['DE89370400440532013000'],
    CardNumberField: ['4111111111111111'],
    CardExpiryField: ['2040-03'],
    CardCvcField: ['123'],
    OtpField: ['123456'],
    PhoneField: ['+12125550123'],
    Checkbox: [true],
    Switch: [true],
    Slider: [40],
    RangeSlider: [[20, 40]],
    FileField: [new File(['a'], 'a.txt')],
    SelectField: [{ id: 2 }, { options }],
    ComboboxField: [{ id: 2 }, { options }],
    MultiSelectField: [[{ id: 1 }], { options }],
    TagsField: [['a', 'b']],
    RadioGroup: [{ id: 2 }, { options }],
    CheckboxGroup: [[{ id: 1 }], { options }],
  };
  const isField = (name) => /(Field|Area|Group|Checkbox|Switch|Slider)$/.test(name) && !/^(use|bind)/.test(name);
  expect([...Object.keys(plain).filter(isField), 'PhoneField'].sort()).toEqual(Object.keys(kinds).sort());

  const { form, values, container } = mountForm(
    Object.entries(kinds).map(([name, [, props]]) => {
      const Field = { ...bound, PhoneField }[name];
      return <Field key={name} name={name} label={name} required={name !== 'Slider'} {...props} />;
    }),
  );
  const drawn = () => [...container.querySelectorAll('input, select, textarea')].map((one) => one.checked || one.value);
  const [empty, record] = [drawn(), Object.fromEntries(Object.entries(kinds).map(([name, [value]]) => [name, value]))];
  await click('Send');
  expect(Object.keys(form.getErrors())).toHaveLength(Object.keys(kinds).length - 1);
  form.reset(record);
  await click('Send');
  expect(values()).toEqual([record]);
  // The oldest version takes an empty object to mean the defaults.
  form.reset(isOldest ? { other: 1 } : {});
  await expect.poll(drawn).toEqual(empty);
});

test('typing renders no other field, before or after a failed submit, and reaches watchers', async () => {
  const onRender = vi.fn();
  const Echo = () => <output>{useWatch({ name: 'a' })}</output>;
  mountForm(
    <>
      <TextField name="a" label="A" required />
      <Profiler id="b" onRender={onRender}>
        <NumberField name="b" label="B" required />
      </Profiler>
      <Echo />
    </>,
  );
  for (const text of ['abc', 'def']) {
    field('A').focus();
    await nextFrame();
    onRender.mockClear();
    await enter('A', text);
    await nextFrame();
    expect([onRender.mock.calls.length, document.querySelector('output').textContent]).toEqual([0, text]);
    await enter('A', '');
    await click('Send');
  }
});

test('a key rewrites no name or type, and a form of 501 fields sends them all', async () => {
  const { container, values } = mountForm(
    Array.from({ length: 501 }, (_, at) => <NumberField key={at} name={`n${at}`} defaultValue={at} />),
  );
  const rewritten = vi.fn();
  container.querySelector('input').focus();
  new MutationObserver(rewritten).observe(container, { subtree: true, attributeFilter: ['name', 'type'] });
  await press('ControlOrMeta+a', '7', 'Enter');
  await expect.poll(values).toMatchObject([{ n0: 7, n500: 500 }]);
  expect(rewritten).not.toHaveBeenCalled();
});

test('a form that unmounts does not copy its values for each field', async () => {
  const { form, unmount } = mountForm(
    Array.from({ length: 50 }, (_, at) => <NumberField key={at} name={`n${at}`} defaultValue={at} />),
  );
  const copied = vi.fn();
  Object.defineProperty(form.control._formValues, 'witness', { enumerable: true, get: copied });
  form.getValues();
  expect(copied).toHaveBeenCalledOnce();
  unmount();
  await nextFrame();
  expect(copied).toHaveBeenCalledOnce();
});

test.each([
  [[], 1],
  [['root.server'], 50],
])("a form that unmounts drops its fields' errors and keeps %j, in at most %i steps", async (others, steps) => {
  const { form, unmount } = mountForm(
    Array.from({ length: 50 }, (_, at) => <NumberField key={at} name={`n${at}`} required />),
  );
  await form.trigger();
  for (const name of others) form.setError(name, { message: 'Try again' });
  const callback = vi.fn();
  form.subscribe({ formState: { errors: true }, callback });
  unmount();
  await nextFrame();
  expect(Object.keys(form.getErrors())).toEqual(others.map((name) => name.split('.')[0]));
  expect(callback.mock.calls.length).toBeLessThanOrEqual(steps);
});

test('dirty and touched are tracked, and shouldUnregister drops a field that has gone', async () => {
  const { form, values } = mountForm(
    ({ watch, formState }) => (
      <>
        <TextField name="a" label="A" />
        {watch('a') !== 'y' && <NumberField name="n" label="N" />}
        <output hidden>{JSON.stringify([formState.isDirty, formState.touchedFields])}</output>
      </>
    ),
    { defaultValues: { a: 'x', n: 1 }, shouldUnregister: true },
  );
  await nextFrame();
  expect(document.querySelector('output').textContent).toBe('[false,{}]');
  await enter('A', 'y');
  await click('Send');
  await expect.poll(values).toEqual([{ a: 'y' }]);
  expect(document.querySelector('output').textContent).toBe('[true,{"a":true}]');
  form.reset();
  await shows('x', '1');
});

test("bindField binds a control of the app's own, with its rules", async () => {
  const Counter = bindField(function Counter(props) {
    const { value, setValue, controlProps, messages, messageProps } = plain.useField(props);
    return (
      <>
        <button type="button" {...controlProps} onClick={() => setValue(value + 1)}>
          More
        </button>
        <div {...messageProps}>{messages}</div>
      </>
    );
  });
  const { values, container } = mountForm(<Counter name="n" defaultValue={1} rules={[min(2, 'Too few')]} />);
  await click('Send');
  expect(container.textContent).toContain('Too few');
  await click('More');
  await click('Send');
  expect(values()).toEqual([{ n: 2 }]);
});

const controlled = (control) => (
  <Controller
    control={control}
    name="n"
    rules={{ min: { value: 5, message: 'More' } }}
    render={({ field, fieldState }) => (
      <plain.NumberField {...field} label="N" maximumFractionDigits={0} error={fieldState.error?.message} />
    )}
  />
);

test.each([
  ["react-hook-form's", useHookForm],
  ["this package's", bound.useForm],
])('a plain field works under Controller with %s useForm', async (_, useForm) => {
  const sent = [];
  function App() {
    const { control, handleSubmit } = useForm({ defaultValues: { n: 1 } });
    return (
      <form onSubmit={handleSubmit((values) => void sent.push(values))}>
        {controlled(control)}
        <button>Send</button>
      </form>
    );
  }
  mount(<App />);
  await click('Send');
  await says('N', 'More');
  await enter('N', '9.5');
  await click('Send');
  await enter('N', '1200');
  await says('N', '');
  await click('Send');
  expect(sent).toEqual([{ n: 1200 }]);
});

test('the rules of register run beside bound fields, and their input gets focus', async () => {
  const { form, values } = mountForm(({ register }) => (
    <>
      <input aria-label="Native" {...register('native', { required: 'Needed' })} />
      <TextField name="a" label="A" required />
    </>
  ));
  await click('Send');
  expect(form.getErrors('native').message).toBe('Needed');
  await hasFocus(() => field('Native'));
  await type('x');
  await enter('A', 'y');
  await click('Send');
  expect(values()).toEqual([{ native: 'x', a: 'y' }]);
});
