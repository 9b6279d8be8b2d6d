import { click, enter, field } from '@fieldwright/harness/form';
import { type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { FieldList, NumberField, PasswordField, SelectField, TextField } from '@fieldwright/react-hook-form';
import { PhoneField } from '@fieldwright/react-hook-form/phone';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountForm, SETUPS } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const save = (values, texts = {}, key = 'k') =>
  localStorage.setItem(key, JSON.stringify({ version: 1, value: { values, texts } }));
const saved = (key = 'k') => JSON.parse(localStorage.getItem(key))?.value;
const pair = (
  <>
    <TextField name="a" label="A" />
    <TextField name="b" label="B" />
  </>
);

describe.each(SETUPS)('$setup', (setup) => {
  async function open(fields, options = {}) {
    const app = mountForm(fields, { ...setup, props: { persist: 'k' }, ...options });
    await nextFrame();
    return app;
  }

  test('a stored value goes only to a field that can take it, and waits for one that mounts or is enabled later', async () => {
    save({ price: 1, native: 'stored', plan: 'gone', admin: true, late: 'kept', unseen: 'stored' });
    const { form, values } = await open(
      ({ watch, register }) => (
        <>
          <NumberField name="price" label="Price" readOnly={!watch('more')} />
          <input readOnly {...register('native')} />
          <SelectField name="plan" label="Plan" options={['free']} />
          {watch('more') && <TextField name="late" label="Late" />}
          {watch('more') && <TextField name="unseen" label="Unseen" disabled />}
        </>
      ),
      { defaultValues: { price: 9, native: 'own', plan: 'free', unseen: 'own', more: false }, onSubmit: () => 'No' },
    );
    await click('Send');
    form.setValue('more', true);
    await click('Send');
    expect(values()).toEqual([
      { price: 9, native: 'own', plan: 'free', unseen: 'stored', more: false },
      { price: 1, native: 'own', plan: 'free', unseen: 'own', more: true, late: 'kept' },
    ]);
  });

  const list = (
    <FieldList name="rows" reorderable>
      {({ name }) => (
        <>
          <NumberField name={`${name}.n`} label="N" />
          <NumberField name={`${name}.price`} label="Price" readOnly />
          <PasswordField name={`${name}.code`} label="Code" />
        </>
      )}
    </FieldList>
  );

  test('the values of a row are checked against its fields', async () => {
    save({ rows: [{ n: 2, price: 0 }, { n: { not: 'a number' } }] });
    const { values } = await open(list, { defaultValues: { rows: [{ n: null, price: 9, code: '' }] } });
    await click('Send');
    expect(values()[0].rows).toEqual([
      { n: 2, price: 9, code: '' },
      { n: null, price: null, code: '' },
    ]);
  });

  test.each([true, false])(
    'a restored row takes what was not stored from its own default row (ids: %s)',
    async (ids) => {
      const row = (n) => ({
        ...(ids && { id: n }),
        n,
        price: n,
        code: `c${n}`,
        at: new Date(n),
        footprint: n,
        cardId: n,
      });
      const defaultValues = { rows: [row(1), row(2)] };
      const first = await open(list, { defaultValues });
      await click('Remove Row 1');
      await click('Add a row');
      expect(saved().values.rows[0]).toEqual({ ...row(2), code: undefined, at: undefined });
      first.unmount();
      const { values } = await open(list, { defaultValues });
      await click('Send');
      expect(values()[0].rows).toEqual([row(2), { n: null, price: null, code: '' }]);
    },
  );

  test('a row with no id and no stored origin keeps its own read-only values', async () => {
    save({ rows: [{ sku: 'B', n: 7, price: 2 }] });
    const row = (sku, price) => ({ sku, n: 1, price, code: '' });
    const { values } = await open(list, { defaultValues: { rows: [row('A', 1), row('B', 2)] } });
    await click('Send');
    expect(values()[0].rows).toEqual([{ ...row('B', 2), n: 7 }]);
  });

  test('the texts of a later step wait for it, in rows too, and stay stored meanwhile', async () => {
    const texts = { n: '-', 'rows.0.n': '-' };
    save({ n: null, rows: [{ n: null }] }, texts);
    const { form } = await open(({ watch }) => (
      <>
        <TextField name="a" label="A" />
        {watch('more') && <NumberField name="n" label="Late" />}
        {watch('more') && list}
      </>
    ));
    await enter('A', 'x');
    expect(saved().texts).toEqual(texts);
    form.setValue('more', true);
    await expect.poll(() => [field('Late')?.value, field('N')?.value]).toEqual(['-', '-']);
  });

  test('a restored row outlasts new values under keepDirtyValues', async () => {
    save({ rows: [{ n: 1 }, { n: 4 }] });
    const record = (version) => ({ values: { version, a: '', rows: [{ n: 1, price: 1, code: '' }] } });
    const fields = (
      <>
        <TextField name="a" label="A" />
        {list}
      </>
    );
    const { setOptions } = await open(fields, { ...record(1), resetOptions: { keepDirtyValues: true } });
    await (setOptions(record(2)), nextFrame());
    await enter('A', 'x');
    await (setOptions(record(3)), nextFrame());
    expect([field('N', 1)?.value, saved().values.rows]).toMatchObject(['4', [{ n: 1 }, { n: 4 }]]);
  });

  test('what was typed before the form had a key is saved under it', async () => {
    save({ b: 'stored' });
    const { setOptions } = await open(pair, { props: {} });
    await enter('A', 'early');
    setOptions({}, { persist: 'k' });
    await expect.poll(() => saved().values).toEqual({ a: 'early', b: 'stored' });
  });

  test('a script that resets to the defaults after an edit discards it, as after a confirmation', async () => {
    save({ a: 'stored' });
    const defaultValues = { a: '', b: '' };
    const { form } = await open(pair, { defaultValues });
    await enter('B', 'x');
    form.reset(defaultValues);
    await expect.poll(() => [field('A').value, field('B').value, saved()]).toEqual(['', '', undefined]);
  });

  test("another key gets nothing of the first under the form's keepDirtyValues either", async () => {
    const options = { defaultValues: { a: '', b: '' }, resetOptions: { keepDirtyValues: true } };
    const { setOptions } = await open(pair, options);
    await enter('A', 'first');
    setOptions({}, { persist: 'other' });
    await nextFrame();
    await enter('B', 'x');
    expect([field('A').value, saved('other').values]).toEqual(['', { b: 'x' }]);
  });

  test("a tab with no edits neither deletes nor writes back another tab's saved form", async () => {
    save({ a: 'first' });
    const { form } = await open(pair);
    save({ a: 'newer' });
    form.setValue('b', 'by the app');
    await click('Send');
    form.reset();
    await nextFrame();
    expect(saved().values).toEqual({ a: 'newer' });
  });

  test('loading the record keeps the saved form, also after a key, and when it is loaded twice', async () => {
    save({ a: 'stored' });
    const { form } = await open(pair, { defaultValues: { a: '', b: '' } });
    await enter('B', 'x');
    form.reset({ a: 'record', b: 'record' });
    await nextFrame();
    expect([form.getValues(), saved().values]).toEqual(Array(2).fill({ a: 'stored', b: 'x' }));

    const other = await open(pair, { defaultValues: { a: '', b: '' } });
    for (let load = 0; load < 2; load++) await (other.form.reset({ a: '', b: '' }), nextFrame());
    expect([other.form.getValues(), saved().values]).toEqual(Array(2).fill({ a: 'stored', b: 'x' }));
  });

  test.each([false, true])(
    'another key gets nothing of the first, which stays (the app resets: %s)',
    async (resets) => {
      save({ b: 'second' }, {}, 'other');
      const { form, setOptions } = await open(pair, { defaultValues: { a: '', b: '' } });
      await enter('A', 'first');
      if (resets) form.reset();
      setOptions({}, { persist: 'other' });
      await nextFrame();
      await type('x');
      expect([saved().values, saved('other').values]).toEqual([{ a: 'first' }, { a: 'x', b: 'second' }]);
    },
  );

  test("another key's rows replace those of the first", async () => {
    save({ rows: [{ n: 7 }, { n: 8 }] }, {}, 'other');
    const { setOptions } = await open(list, { defaultValues: { rows: [{ n: 1 }] } });
    await enter('N', '2');
    setOptions({}, { persist: 'other' });
    await expect.poll(() => [field('N')?.value, field('N', 1)?.value]).toEqual(['7', '8']);
  });

  test.each([false, true])("a submit through the form's handleSubmit removes it (it resets: %s)", async (resets) => {
    const { form } = await open(pair);
    await enter('A', 'x');
    await form.handleSubmit(() => resets && form.reset(undefined, { keepValues: true }))();
    await nextFrame();
    expect(saved()).toBeUndefined();
  });

  test('a submit that unmounts the form removes it', async () => {
    const app = await open(pair, { onSubmit: async () => (app.unmount(), void (await nextFrame())) });
    await enter('A', 'x');
    await click('Send');
    await expect.poll(saved).toBeUndefined();
  });

  test("unfinished text comes back with a phone's country, and is not read in another locale", async () => {
    const fields = (locale) => (
      <>
        <PhoneField name="phone" label="Phone" country="US" countryPicker={['US', 'DE']} />
        <NumberField name="n" label="N" max={500} locale={locale} />
      </>
    );
    const first = await open(fields('de-DE'));
    await userEvent.selectOptions(field('Country'), 'DE');
    await enter('Phone', '030');
    await enter('N', '1.500');
    first.unmount();
    const second = await open(fields('de-DE'));
    await expect
      .poll(() => ['Country', 'Phone', 'N'].map((label) => field(label).value))
      .toEqual(['DE', '030', '1.500']);
    second.unmount();
    await open(fields('en-US'));
    expect(field('N').value).toBe('');
  });
});

test.each([
  ['the page closes', () => window.dispatchEvent(new Event('pagehide'))],
  ['the page is hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
  ['the form unmounts', ({ unmount }) => unmount()],
  ['time passes', () => vi.advanceTimersByTime(500)],
])('a long form is not written on each key, and its last keys are when %s', async (_, end) => {
  const app = mountForm(<TextField name="a" label="A" commit="blur" />, { props: { persist: 'k' } });
  await nextFrame();
  app.form.setValue('a', 'x'.repeat(2000));
  await nextFrame();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  await enter('A', 'end');
  expect(saved().values.a).toHaveLength(2000);
  end(app);
  expect(saved().values.a).toBe('end');
});
