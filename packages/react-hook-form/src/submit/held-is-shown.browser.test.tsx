import { click, enter, field, says } from '@fieldwright/harness/form';
import { paste, press } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import * as bound from '@fieldwright/react-hook-form';
import { ComboboxField, CurrencyField, DateField, NumberField, TagsField } from '@fieldwright/react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { FORMS, mountForm } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const isInvalid = (label) => expect.poll(() => field(label)?.getAttribute('aria-invalid')).toBe('true');

async function set(form, name, value) {
  form.setValue(name, value);
  await nextFrame();
  await nextFrame();
}

const price = (props) =>
  function Price({ watch }) {
    return !watch('hidden') && <CurrencyField name="price" label="Price" currency={watch('currency')} {...props} />;
  };

describe.each(FORMS)('$setup', (setup) => {
  const open = (fields, defaultValues) => mountForm(fields, { ...setup, defaultValues });

  test('a date that a new bound makes valid reaches the form', async () => {
    const { form, values } = open(
      ({ watch }) => (
        <>
          <DateField name="from" label="From" />
          <DateField name="to" label="To" min={watch('from') ?? undefined} />
        </>
      ),
      { from: null, to: null },
    );
    await enter('From', '01/10/2025');
    await enter('To', '01/05/2025');
    await enter('From', '01/01/2025');
    await says('To', '');
    expect([await form.trigger(), form.getValues('to')]).toEqual([true, '2025-01-05']);
    await click('Send');
    expect(values()).toEqual([{ from: '2025-01-01', to: '2025-01-05' }]);
  });

  test.each([false, true])('a number that a new max allows is sent (it was unmounted: %s)', async (hidden) => {
    const fields = ({ watch }) => !watch('hidden') && <NumberField name="n" label="N" max={watch('max')} />;
    const { form, values } = open(fields, { n: null, max: 500 });
    await enter('N', '750');
    await press('Tab');
    await set(form, 'hidden', hidden);
    await set(form, 'max', 1000);
    await set(form, 'hidden', false);
    await click('Send');
    expect(values()).toMatchObject([{ n: 750 }]);
  });

  test('$12.50 from a step that was unmounted is an error in yen', async () => {
    const { form, values } = open(price(), { price: null, currency: 'USD' });
    await enter('Price', '12.50');
    await press('Tab');
    for (const change of [
      ['hidden', true],
      ['currency', 'JPY'],
      ['hidden', false],
    ])
      await set(form, ...change);
    await isInvalid('Price');
    await click('Send');
    await set(form, 'hidden', true);
    await click('Send');
    expect(values()).toEqual([]);
  });

  test('500 euros in cents, from a step that was unmounted, are 500 yen', async () => {
    const { form, values } = open(price({ valueAs: 'minorUnits' }), { price: null, currency: 'EUR' });
    await enter('Price', '500');
    await press('Tab');
    for (const change of [
      ['hidden', true],
      ['currency', 'JPY'],
      ['hidden', false],
    ])
      await set(form, ...change);
    await click('Send');
    expect([field('Price').value, values()[0].price]).toEqual(['¥500', 500]);
  });

  test.each([
    ['OtpField', { length: 4 }, '12345', '1234'],
    ['TextField', { maxLength: 3 }, 'abcd', 'abc'],
    ['CurrencyField', { currency: 'USD' }, '0.255', 0.25],
  ])('a key too many in a %s stops one submit', async (kind, props, keys, value) => {
    const Field = bound[kind];
    const { values } = open(<Field name="a" label="A" {...props} />, { a: null });
    await enter('A', keys);
    await press('Tab');
    expect(descriptionOf(field('A'))).not.toBe('');
    await click('Send');
    expect(values()).toEqual([]);
    await click('Send');
    expect(values()).toEqual([{ a: value }]);
  });

  test('a refused paste stops one Enter', async () => {
    const { values } = open(<NumberField name="n" label="N" />, { n: 5 });
    field('N').focus();
    await paste('soon');
    await press('Enter');
    await nextFrame();
    expect(values()).toEqual([]);
    await press('Enter');
    await expect.poll(values).toEqual([{ n: 5 }]);
  });

  test('onCommit can tell a number that is too large from an emptied field', async () => {
    const save = vi.fn();
    open(<NumberField name="n" label="N" max={10000} onCommit={save} />, { n: 5 });
    for (const text of ['20000', '']) await enter('N', text).then(() => press('Tab'));
    expect(save.mock.calls.map(([value, { valid }]) => [value, valid])).toEqual([
      [null, false],
      [null, true],
    ]);
  });

  test('tags that were not committed come back with the one being typed', async () => {
    const fields = ({ watch }) => !watch('hidden') && <TagsField name="tags" label="Tags" commit="blur" />;
    const { form, values } = open(fields, { tags: [] });
    await enter('Tags', 'red,gre');
    await set(form, 'hidden', true);
    await click('Send');
    await set(form, 'hidden', false);
    expect([values(), field('Tags').value, form.getValues('tags')]).toEqual([[], 'gre', ['red']]);
  });
});

const loadOptions = async () => [{ value: 'u1', label: 'Ada Lovelace' }];

test.each([
  ['DatePickerField', ['03/04/2025'], '2025-03-04'],
  ['DateRangeField', ['03/04/2025', '03/11/2025'], { start: '2025-03-04', end: '2025-03-11' }],
  ['DateTimeField', ['03/04/2025', '9:30 PM'], '2025-03-04T21:30'],
])('the valid draft of a %s is sent from a step that has unmounted, and comes back', async (kind, texts, value) => {
  const Field = bound[kind];
  const inputs = () => [...document.querySelectorAll<HTMLInputElement>('input:not([type=hidden])')];
  const { form, values } = mountForm(({ watch }) => !watch('hidden') && <Field name="a" label="A" commit="blur" />);
  for (const [at, text] of texts.entries()) await (inputs()[at].focus(), paste(text));
  await set(form, 'hidden', true);
  await click('Send');
  await set(form, 'hidden', false);
  expect([values()[0].a, inputs().map((input) => input.value.replace(/\s/, ' '))]).toEqual([value, texts]);
});

describe('after a reload', () => {
  async function open(fields, defaultValues) {
    const app = mountForm(fields, { defaultValues, props: { persist: 'k' } });
    await nextFrame();
    return app;
  }
  const save = (values) => localStorage.setItem('k', JSON.stringify({ version: 1, value: { values, texts: {} } }));

  test.each(['number', 'minorUnits', 'decimal'])('$12.50 as a %s is an error in yen', async (valueAs) => {
    const first = await open(price({ valueAs }), { price: null, currency: 'USD' });
    await enter('Price', '12.50');
    first.unmount();
    const { form, values } = await open(price({ valueAs }), { price: null, currency: 'USD' });
    await set(form, 'currency', 'JPY');
    await isInvalid('Price');
    await click('Send');
    expect(values()).toEqual([]);
  });

  test('500 euros in cents are 500 yen in a form that opens in yen', async () => {
    const fields = price({ valueAs: 'minorUnits' });
    const first = await open(fields, { price: null, currency: 'EUR' });
    await enter('Price', '500');
    first.unmount();
    for (let reloads = 0; reloads < 2; reloads++) {
      const { form, unmount } = await open(fields, { price: null, currency: 'JPY' });
      await expect.poll(() => [field('Price').value, form.getValues('price')]).toEqual(['¥500', 500]);
      unmount();
    }
  });

  test.each(['n', 'rows.0.n'])('a stored 2.5 has an error where %s now takes whole numbers', async (name) => {
    save({ n: 2.5, rows: [{ n: 2.5 }] });
    const { values } = await open(<NumberField name={name} label="N" maximumFractionDigits={0} />, {
      n: 1,
      rows: [{ n: 1 }],
    });
    await isInvalid('N');
    await click('Send');
    expect([field('N').value, values()]).toEqual(['2.5', []]);
  });

  describe.each(['TagsField', 'MultiSelectField'])('%s', (kind) => {
    test.each([[[{ toString: 1 }]], [[{ a: 1 }]], [[7]], [[null]], [[['a']]]])(
      'ignores the stored items %j',
      async (tags) => {
        save({ tags, rows: [{ tags, n: 2 }] });
        const Field = bound[kind];
        const props = kind === 'TagsField' ? {} : { options: ['a'] };
        const fields = (
          <>
            <Field name="tags" label="Tags" {...props} />
            <bound.FieldList name="rows">
              {({ name }) => <Field name={`${name}.tags`} label="Tags" {...props} />}
            </bound.FieldList>
          </>
        );
        const { values } = await open(fields, { tags: [], rows: [{ tags: [], n: 1 }] });
        await click('Send');
        expect(values()).toEqual([{ tags: [], rows: [{ tags: [], n: 2 }] }]);
      },
    );
  });

  test("a loaded option's label comes back, as it does with its step", async () => {
    const fields = ({ watch }) =>
      !watch('hidden') && <ComboboxField name="owner" label="Owner" loadOptions={loadOptions} />;
    const first = await open(fields, { owner: null });
    await enter('Owner', 'Ada Lovelace');
    await press('Tab');
    await expect.poll(() => first.form.getValues('owner')).toBe('u1');
    for (const hidden of [true, false]) await set(first.form, 'hidden', hidden);
    expect(field('Owner').value).toBe('Ada Lovelace');
    first.unmount();
    await open(fields, { owner: null });
    await expect.poll(() => field('Owner').value).toBe('Ada Lovelace');
  });
});
