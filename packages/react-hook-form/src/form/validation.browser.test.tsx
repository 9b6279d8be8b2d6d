import { click, enter, field, says, slowCheck, summaryLines } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { Checkbox, ErrorSummary, NumberField, PasswordField, TextField } from '@fieldwright/react-hook-form';
import { check, min, minLength, required, sameAs, trim } from '@fieldwright/validators';
import { zodResolver } from '@hookform/resolvers/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { mountForm } from './form.test-kit.tsx';

const user = (ask) => <TextField name="user" label="User" rules={[check(ask, 'Taken')]} />;

test('a slow check for an earlier value is discarded', async () => {
  const { ask, answer } = slowCheck();
  const { values } = mountForm(user(ask));
  await enter('User', 'ab');
  await click('Send');
  await answer(true, 1);
  await answer(false, 0);
  await says('User', '');
  expect(values()).toEqual([{ user: 'ab' }]);
});

test('a reset while a check is pending brings no error and no submit', async () => {
  const { ask, answer } = slowCheck();
  const { form, sent } = mountForm(user(ask));
  for (const verdict of [false, true]) {
    await enter('User', 'a');
    await click('Send');
    form.reset();
    await answer(verdict);
    await says('User', '');
    expect([field('User').value, form.getErrors(), document.querySelector('[aria-busy]')]).toEqual(['', {}, null]);
  }
  expect(sent).not.toHaveBeenCalled();
});

test('one submit calls an async rule and an async schema once, also if it disables the fields', async () => {
  const [rule, schema] = [vi.fn(async () => true), vi.fn(async () => true)];
  const { sent } = mountForm(
    ({ formState }) => <TextField name="user" label="User" disabled={formState.isSubmitting} rules={[check(rule)]} />,
    { defaultValues: { user: 'ada' }, resolver: zodResolver(z.object({ user: z.string().refine(schema) })) },
  );
  await click('Send');
  expect([sent, rule, schema].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
});

test('a field that is disabled during the submit is still judged', async () => {
  const { ask, answer } = slowCheck();
  const { sent } = mountForm(
    ({ formState }) => (
      <TextField name="user" label="User" disabled={formState.isSubmitting} rules={[check(ask, 'Taken')]} />
    ),
    { defaultValues: { user: 'ada' } },
  );
  await click('Send');
  await answer(false);
  await says('User', 'Taken');
  expect(sent).not.toHaveBeenCalled();
});

const pair = z
  .object({ password: z.string(), again: z.string() })
  .refine(({ password, again }) => password === again, { path: ['again'], message: 'No match' });

test.each([
  ['a rule', [sameAs('password', 'No match')], undefined],
  ['a schema', [], zodResolver(pair)],
])('editing a password or its confirmation compares them again, by %s', async (_, rules, resolver) => {
  mountForm(
    <>
      <TextField name="other" label="Other" required />
      <PasswordField name="password" label="Password" />
      <PasswordField name="again" label="Again" rules={rules} />
    </>,
    { resolver },
  );
  await enter('Password', 'ab');
  await click('Send');
  await says('Again', 'No match');
  await enter('Again', 'ab');
  await says('Again', '');
  await enter('Password', 'abc');
  await says('Again', 'No match');
  await press('Backspace');
  await says('Again', '');
});

test('a rule reads values that have no field', async () => {
  const { form } = mountForm(<TextField name="a" label="A" rules={[sameAs('saved.code', 'No match')]} />, {
    defaultValues: { a: 'x', saved: { code: 'y' } },
  });
  expect(await form.trigger()).toBe(false);
  form.setValue('saved.code', 'x');
  await says('A', '');
  expect(form.getErrors()).toEqual({});
});

test.each([undefined, 'onBlur', 'all'])(
  'a server error stays through blur and goes with the value, in mode %s',
  async (mode) => {
    mountForm(<TextField name="user" label="User" />, { mode, onSubmit: () => ({ user: 'Taken' }) });
    await click('Send');
    await says('User', 'Taken');
    await press('Tab');
    await nextFrame();
    await says('User', 'Taken');
    await enter('User', 'b');
    await says('User', '');
  },
);

test('an error from a rule or a field that no longer applies blocks nothing, and does not linger', async () => {
  const { form, sent } = mountForm(({ watch }) => (
    <>
      <ErrorSummary />
      <Checkbox name="person" label="Person" />
      <TextField name="vat" label="VAT" rules={[!watch('person') && required()]} />
      {!watch('person') && <TextField name="company" label="Company" required />}
    </>
  ));
  await click('Send');
  expect(Object.keys(form.getErrors())).toEqual(['vat', 'company']);
  field('Person').click();
  await expect.poll(form.getErrors).toEqual({});
  await expect.poll(summaryLines).toEqual([]);
  await click('Send');
  expect(sent).toHaveBeenCalledOnce();
});

test('a schema and rules both run, and an error with no field shows in the summary', async () => {
  const schema = z.object({ a: z.string().min(2, 'Short'), b: z.string(), token: z.string('No token') });
  mountForm(
    <>
      <ErrorSummary />
      <TextField name="a" label="A" />
      <TextField name="b" label="B" rules={[required('Needed')]} />
    </>,
    { resolver: zodResolver(schema) },
  );
  await click('Send');
  expect(summaryLines()).toEqual(['No token', 'A: Short', 'B: Needed']);
  await says('A', 'Short');
});

test('onSubmit gets what rules and schema made of the values', async () => {
  const resolver = zodResolver(z.object({ a: z.string().transform((text) => text.length) }));
  const { values } = mountForm(<TextField name="a" label="A" rules={[trim()]} />, { resolver });
  await enter('A', ' ab ');
  await press('Enter');
  await expect.poll(values).toEqual([{ a: 2 }]);
});

test('required() alone marks the field', () => {
  mountForm(<TextField name="a" label="A" rules={[required()]} />);
  expect(field('A').getAttribute('aria-required')).toBe('true');
  expect(getComputedStyle(field('A').labels[0], '::after').content).toContain('*');
});

test('each message is spoken once, through a live region that was already mounted', async () => {
  const { container } = mountForm(
    <>
      <ErrorSummary />
      <TextField name="a" label="A" rules={[minLength(3, 'Short')]} />
    </>,
    { resolver: zodResolver(z.object({ a: z.string().min(3, 'Short') })) },
  );
  const live = () => [...container.querySelectorAll('[aria-live], [role=alert]')];
  const [regions, spoken] = [live(), []];
  const observer = new MutationObserver((records) =>
    spoken.push(...records.flatMap(({ addedNodes }) => [...addedNodes].map((node) => node.textContent))),
  );
  for (const region of regions) observer.observe(region, { childList: true, subtree: true });
  await enter('A', 'a');
  await click('Send');
  await click('Send');
  field('A').focus();
  await type('b');
  expect(spoken).toEqual(['Short']);
  expect(live()).toEqual(regions);
});

test('unreadable text counts for trigger, isValid and submit, ahead of the schema', async () => {
  const { form, sent } = mountForm(
    ({ formState }) => (
      <>
        <NumberField name="n" label="N" maximumFractionDigits={0} />
        <output>{String(formState.isValid)}</output>
      </>
    ),
    { resolver: zodResolver(z.object({ n: z.number().nullable() })) },
  );
  const isValid = () => document.querySelector('output').textContent;
  await expect.poll(isValid).toBe('true');
  await enter('N', '9.5');
  await expect.poll(isValid).toBe('false');
  expect(await form.trigger('n')).toBe(false);
  expect(form.getErrors('n').type).toBe('not-integer');
  await click('Send');
  expect(sent).not.toHaveBeenCalled();
  form.reset();
  await expect.poll(isValid).toBe('true');
});

test('trigger judges only the named fields, and a value that was set just before', async () => {
  const ask = vi.fn(async () => true);
  const { form } = mountForm(
    <>
      <NumberField name="step.n" label="N" rules={[min(5, 'More')]} />
      {user(ask)}
    </>,
    { defaultValues: { step: { n: 9 }, user: 'ada' } },
  );
  form.setValue('step.n', 1);
  expect(await form.trigger('step')).toBe(false);
  await says('N', 'More');
  expect(ask).not.toHaveBeenCalled();
  form.clearErrors();
  await says('N', '');
  form.setValue('step.n', 2, { shouldValidate: true });
  await says('N', 'More');
  expect(form.getErrors('step.n').message).toBe('More');
});

test('watching isValid reruns no async rule of another field, and follows its answer', async () => {
  const { ask, answer } = slowCheck();
  mountForm(
    ({ formState }) => (
      <>
        {user(ask)}
        <TextField name="b" label="B" />
        <output>{String(formState.isValid)}</output>
      </>
    ),
    { defaultValues: { user: 'ada', b: '' } },
  );
  await enter('B', 'abc');
  expect(document.querySelector('output').textContent).toBe('false');
  await answer(true);
  await type('def');
  await expect.poll(() => document.querySelector('output').textContent).toBe('true');
  expect(ask).toHaveBeenCalledOnce();
});

test("react-hook-form's mode decides when a field's errors first show", async () => {
  const { form } = mountForm(<TextField name="a" label="A" rules={[minLength(3, 'Short')]} />, { mode: 'onChange' });
  await enter('A', 'a');
  await says('A', 'Short');
  expect(form.getErrors('a').message).toBe('Short');
});
