import { dateFormat } from '@fieldwright/formatters';
import { press } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { de } from '@fieldwright/messages/de';
import { CurrencyField, DataField, FieldProvider, PercentField, TextField } from '@fieldwright/react';
import {
  all,
  check,
  digits,
  max,
  min,
  minLength,
  required,
  sameAs,
  trim,
  uppercase,
  validator,
  warn,
  when,
} from '@fieldwright/validators';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { append, mountForm, shownBy } from './form.test-kit.tsx';

const SHORT = 'error: Use 3 characters or more';
const MISMATCH = 'error: Enter the same in both fields';

test.each([
  ['auto', ['idle', SHORT, SHORT]],
  ['change', [SHORT, SHORT, SHORT]],
  ['blur', ['idle', SHORT, SHORT]],
  ['submit', ['idle', 'idle', SHORT]],
])('validateOn=%s, after a key, a blur and a submit', async (validateOn, expected) => {
  const {
    inputs: [input],
    submit,
    sent,
  } = mountForm(<TextField label="A" validateOn={validateOn} rules={[minLength(3)]} />);
  const seen = [];
  for (const act of [() => append(input, 'a'), () => press('Tab'), submit]) {
    await act();
    seen.push(shownBy(input));
  }
  await append(input, 'bc');
  expect([seen, sent, shownBy(input)]).toEqual([expected, [], 'idle']);
});

test('onValidate hears of validity that is not shown', async () => {
  const onValidate = vi.fn();
  const {
    inputs: [input],
  } = mountForm(<TextField label="A" rules={[required()]} onValidate={onValidate} />);
  expect([onValidate.mock.lastCall[0].issues[0].code, shownBy(input)]).toEqual(['required', 'idle']);
  await append(input, 'ab');
  expect(onValidate.mock.calls.map(([{ valid }]) => valid)).toEqual([false, true]);
});

test('a field shows one message or all, and a warning lets the submit through', async () => {
  const rules = [all(minLength(3), digits())];
  const fields = (strict) => [
    <TextField key="one" label="One" defaultValue="a" rules={strict ? rules : []} />,
    <TextField key="all" label="All" defaultValue="a" rules={strict ? rules : []} showAllErrors />,
    <TextField key="warn" label="Warn" defaultValue="a" rules={[warn(digits())]} />,
  ];
  const { inputs, submit, render, sent } = mountForm(fields(true));
  await submit();
  expect(inputs.map(shownBy)).toEqual([SHORT, `${SHORT}: Use only digits`, 'warning: Use only digits']);
  render(fields(false));
  await submit();
  expect([sent.length, inputs[2].getAttribute('aria-invalid')]).toEqual([1, null]);
});

test('transforms are applied at commit, not while typing', async () => {
  const onChange = vi.fn();
  const {
    inputs: [input],
    sent,
  } = mountForm(<TextField label="A" name="a" rules={[trim(), uppercase()]} onChange={onChange} />);
  await append(input, ' a b ');
  expect([input.value, onChange.mock.lastCall[0]]).toEqual([' a b ', ' a b ']);
  await press('Enter');
  expect([input.value, onChange.mock.lastCall[0], sent]).toEqual(['A B', 'A B', [{ a: 'A B' }]]);
});

test('editing either a password or its confirmation compares them again', async () => {
  const {
    inputs: [, password, again],
    submit,
  } = mountForm(
    <>
      <TextField label="Other" rules={[required()]} />
      <TextField label="Password" name="password" rules={[minLength(8)]} />
      <TextField label="Again" name="again" rules={[sameAs('password')]} />
    </>,
  );
  await append(password, 'a');
  await submit();
  expect(shownBy(again)).toBe(MISMATCH);
  await append(again, 'ab');
  await append(password, 'b');
  expect(shownBy(again)).toBe('idle');
  await append(password, 'c');
  expect(shownBy(again)).toBe(MISMATCH);
});

test("a server's error stays through blur, and goes with the value", async () => {
  function ServerError() {
    const [error, setError] = useState('This voucher has been used. Enter another');
    return <TextField label="Voucher" defaultValue="SPRING" error={error} onChange={() => setError(undefined)} />;
  }
  const {
    inputs: [input],
  } = mountForm(<ServerError />);
  input.focus();
  await press('Tab');
  expect(shownBy(input)).toMatch(/^error: This voucher/);
  await append(input, '2');
  expect(shownBy(input)).toBe('idle');
});

test.each([
  ['is removed', null],
  ['is disabled', <TextField key="a" label="A" rules={[required()]} disabled />],
  ['loses its rule', <TextField key="a" label="A" rules={[]} />],
])('an error no longer blocks once its field %s', async (_, next) => {
  const { submit, render, sent, form } = mountForm(<TextField key="a" label="A" rules={[required()]} />);
  await submit();
  render(next);
  await nextFrame();
  expect([sent, form.querySelector('.fw-message')]).toEqual([[], null]);
  await submit();
  expect(sent).toHaveLength(1);
});

test.each([
  ['a name', when('company', required())],
  ['a function', when((_, { values }) => values.company, required())],
])('an error goes as soon as its condition, %s, no longer holds', async (_, rule) => {
  const {
    inputs: [company, vat],
    submit,
  } = mountForm(
    <>
      <TextField label="Company" name="company" defaultValue="A" />
      <TextField label="VAT" name="vat" rules={[rule]} />
    </>,
  );
  await submit();
  expect(shownBy(vat)).toBe('error: Complete this field');
  company.select();
  await press('Backspace');
  await nextFrame();
  expect(shownBy(vat)).toBe('idle');
});

test('required() alone marks the field, on screen and for screen readers', () => {
  const { inputs } = mountForm(
    [[required()], [validator(trim(), required())], [minLength(1)]].map((rules, key) => (
      <TextField key={key} label="A" rules={rules} />
    )),
  );
  const isMarked = (input) => getComputedStyle(input.labels[0], '::after').content.includes('*');
  expect(inputs.map(isMarked)).toEqual([true, true, false]);
  expect(inputs.map((input) => input.getAttribute('aria-required'))).toEqual(['true', 'true', null]);
});

test('a message enters a live region that was already mounted, once', async () => {
  const {
    inputs: [input],
    form,
    submit,
  } = mountForm(<TextField label="A" rules={[minLength(3)]} />);
  const region = form.querySelector('[aria-live]');
  const spoken = [];
  new MutationObserver(() => spoken.push(region.textContent)).observe(region, {
    childList: true,
    characterData: true,
    subtree: true,
  });
  await append(input, 'a');
  await press('Tab');
  await append(input, 'b');
  await submit();
  expect([spoken, descriptionOf(input)]).toEqual([['Use 3 characters or more'], 'Use 3 characters or more']);
  expect(form.querySelectorAll('[aria-live], [role=alert], [role=status]')).toHaveLength(1);
});

test("limits are written in the field's format, and messages in the provider's language", async () => {
  const { inputs, submit } = mountForm(
    <>
      <CurrencyField label="A" currency="USD" defaultValue={1} rules={[min(5)]} />
      <PercentField label="B" defaultValue={0.9} rules={[max(0.5)]} />
      <DataField label="C" format={dateFormat()} defaultValue="2020-01-01" rules={[min(new Date('2025-01-31'))]} />
      <FieldProvider locale="de-DE" messages={{ ...de, taken: 'Vergeben' }}>
        <CurrencyField label="D" currency="EUR" defaultValue={1} rules={[min(1000)]} />
        <TextField label="E" rules={[required('Mine')]} />
        <TextField label="F" defaultValue="a" rules={[check(() => false, { code: 'taken' })]} />
        <TextField label="G" defaultValue="<b>a</b>" rules={[check((text) => `${text} {is} taken`)]} />
      </FieldProvider>
    </>,
  );
  await submit();
  expect(inputs.map((input) => shownBy(input).replace('error: ', ''))).toEqual([
    'Enter $5.00 or more',
    'Enter 50% or less',
    'Enter 01/31/2025 or later',
    'Geben Sie mindestens 1.000,00\u00a0€ ein',
    'Mine',
    'Vergeben',
    '<b>a</b> {is} taken',
  ]);
});
