import { click, enter, field } from '@fieldwright/harness/form';
import { type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { useField } from '@fieldwright/react';
import * as bound from '@fieldwright/react-hook-form';
import { bindField, FieldList, NumberField, TextField } from '@fieldwright/react-hook-form';
import { useState } from 'react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import version1 from '../../cases/saved-form-v1.json';
import { mountForm } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const props = { persist: 'draft' };
const stored = () => localStorage.getItem('draft');
const defaultValues = { name: '', count: 1, items: [] };
const fields = (
  <>
    <TextField name="name" label="Name" commit="blur" />
    <NumberField name="count" label="Count" maximumFractionDigits={0} />
    <FieldList name="items" newRow={{ id: 7 }}>
      {({ name }) => (
        <>
          <TextField name={`${name}.what`} label="What" />
          <NumberField name={`${name}.price`} label="Price" />
        </>
      )}
    </FieldList>
  </>
);
const open = (options = {}) => mountForm(fields, { props, defaultValues, ...options });
const texts = () => [...document.querySelectorAll<HTMLInputElement>('.fw-control')].map(({ value }) => value);

test('writes version 1, with unfinished and uncommitted text', async () => {
  open();
  await nextFrame();
  expect(stored()).toBeNull();
  await enter('Count', '9.5');
  await click('Add a row');
  await type('Paper');
  await enter('Price', '-');
  await enter('Name', 'Ada');
  expect(JSON.parse(stored())).toEqual({
    ...version1,
    value: {
      ...version1.value,
      locales: { count: 'en-US', 'items.0.price': 'en-US' },
      errors: { count: expect.stringMatching(/^Count: /), 'items.0.price': expect.stringMatching(/^Row 1, Price: /) },
    },
  });
});

test.each([
  ['at once', {}],
  ['late', { defaultValues: async () => defaultValues }],
  ['by the option values', { values: defaultValues }],
])('restores version 1 over defaults that come %s, and clears it on success', async (_, options) => {
  localStorage.setItem('draft', JSON.stringify(version1));
  const { values } = open(options);
  await nextFrame();
  await expect.poll(texts).toEqual(['Ada', '9.5', 'Paper', '-']);
  await click('Send');
  const { values: storedValues, texts: storedTexts } = JSON.parse(stored()).value;
  expect([values(), { values: storedValues, texts: storedTexts }]).toEqual([[], version1.value]);
  await enter('Count', '9');
  await enter('Price', '2');
  await click('Send');
  expect([values(), stored()]).toEqual([
    [{ name: 'Ada', count: 9, items: [{ id: 7, what: 'Paper', price: 2 }] }],
    null,
  ]);
});

test('a refused submit keeps the saved form, and a reset discards it', async () => {
  const { form } = open({ onSubmit: () => 'Declined' });
  await enter('Name', 'Ada');
  await click('Send');
  expect(stored()).toContain('Ada');
  form.reset();
  await expect.poll(stored).toBeNull();
});

test.each([
  '{"version":1,"val',
  '{"version":2,"value":{"values":{"name":"x"},"texts":{}}}',
  '{"version":1,"value":{"values":{"__proto__.x":1},"texts":{}}}',
  '{"version":1,"value":{"values":{"name":{"a":1},"count":"x","items":3},"texts":{}}}',
])('leaves %s alone until the person edits', async (text) => {
  localStorage.setItem('draft', text);
  const { form } = open();
  form.setValue('count', 2);
  await click('Send');
  expect([texts(), stored()]).toEqual([['', '2'], text]);
  await enter('Name', 'A');
  expect(JSON.parse(stored()).value.values.name).toBe('A');
});

test('full storage breaks nothing', async () => {
  const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  onTestFinished(() => full.mockRestore());
  const { values } = open();
  await enter('Name', 'Ada');
  await click('Send');
  expect(values()[0].name).toBe('Ada');
});

const Own = bindField(function Own(props) {
  const { value, setValue, controlProps } = useField(props);
  return <input {...controlProps} value={value ?? ''} onChange={(event) => setValue(event.target.value)} />;
});

test('secrets are never written, also once revealed, moved or unmounted', async () => {
  const write = vi.spyOn(Storage.prototype, 'setItem');
  onTestFinished(() => write.mockRestore());
  const kinds = ['PasswordField', 'CardNumberField', 'CardExpiryField', 'CardCvcField', 'OtpField'];
  function Secrets({ register }) {
    const [step, setStep] = useState(0);
    const type = step ? 'text' : 'password';
    const secrets = (prefix) => (
      <>
        {kinds.map((kind, index) => {
          const Field = bound[kind];
          return <Field key={kind} name={`${prefix}k${index}`} label="Secret" autoComplete="off" />;
        })}
        <Own name={`${prefix}a`} aria-label="Secret" type={type} />
        <Own name={`${prefix}b`} aria-label="Secret" autoComplete="billing cc-number" />
        <input aria-label="Secret" type={type} {...register(`${prefix}c`)} />
      </>
    );
    return (
      <>
        <button type="button" onClick={() => setStep(step + 1)}>
          Next
        </button>
        {step < 2 && secrets('')}
        <FieldList name="rows" reorderable>
          {({ name }) => step < 2 && secrets(`${name}.`)}
        </FieldList>
        <input aria-label="Open" {...register('open')} />
      </>
    );
  }
  mountForm(({ register }) => <Secrets register={register} />, { props, defaultValues: { rows: [{ id: 'a' }] } });
  await click('Next');
  for (let index = 0; index < 16; index++) await enter('Secret', '123', index);
  await click('Next');
  await click('Add a row');
  await click('Move Row 1 down');
  await enter('Open', 'kept');
  expect(JSON.parse(stored()).value).toEqual({ values: { rows: [{}, { id: 'a' }], open: 'kept' }, texts: {} });
  expect(write.mock.calls.filter(([, text]) => /12/.test(text))).toEqual([]);
  expect(field('Secret')).toBeUndefined();
});
