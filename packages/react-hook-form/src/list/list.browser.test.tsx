import { button, click, enter, field, hasFocus, says, summaryLines } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { ErrorSummary, FieldList, NumberField, TextField } from '@fieldwright/react-hook-form';
import { zodResolver } from '@hookform/resolvers/zod';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { mountForm } from '../form/form.test-kit.tsx';

const list = (
  <FieldList name="items" legend="Items" reorderable>
    {({ name }) => (
      <>
        <TextField name={`${name}.what`} label="What" required />
        <NumberField name={`${name}.count`} label="Count" maximumFractionDigits={0} />
      </>
    )}
  </FieldList>
);
const rows = (...names) => ({ items: names.map((what) => ({ what, count: null })) });
const resolver = zodResolver(z.object({ items: z.array(z.object({ what: z.string().min(1) })).min(1, 'Add an item') }));

test.each([{}, { resolver }, { shouldUnregister: true }])(
  'a row added after an invalid one is deleted is clean (%#)',
  async (options) => {
    const { form, values } = mountForm(list, { defaultValues: rows('a', 'b'), ...options });
    await enter('What', '', 1);
    await enter('Count', '9.5', 1);
    await click('Send');
    await click('Remove Row 2');
    await click('Add a row');
    await says('What', '', 1);
    expect([field('What', 1).value, field('Count', 1).value, form.getErrors()]).toEqual(['', '', {}]);
    await type('c');
    await click('Send');
    expect(values()[0].items.map(({ what }) => what)).toEqual(['a', 'c']);
  },
);

test('a row takes its unreadable text and its errors along when it moves', async () => {
  const { form } = mountForm(list, { defaultValues: rows('a', 'b', 'c') });
  await enter('Count', '9.5', 1);
  form.setError('items.1.what', { message: 'Sold out' });
  await click('Move Row 2 down');
  await click('Remove Row 1');
  expect([0, 1].map((row) => field('What', row).value + field('Count', row).value)).toEqual(['c', 'b9.5']);
  await says('What', 'Sold out', 1);
  await says('What', '', 0);
  expect(form.getErrors('items.1.count').type).toBe('not-integer');
  expect(form.getErrors('items.0')).toBeUndefined();
});

test('focus follows add, move and remove', async () => {
  mountForm(list, { defaultValues: rows('a') });
  await click('Add a row');
  await hasFocus(() => field('What', 1));
  await press('Tab', 'Tab', 'Enter');
  await hasFocus(() => button('Move Row 1 up').element());
  await press('Enter', 'Tab', 'Enter');
  await hasFocus(() => button('Move Row 2 down').element());
  await press('Tab', 'Enter');
  await hasFocus(() => field('What'));
  expect(field('What').value).toBe('a');
  await click('Remove Row 1');
  await hasFocus(() => button('Add a row').element());
});

test("the summary names a field's row, and links to an error of the whole list", async () => {
  const { container } = mountForm(
    <>
      <ErrorSummary />
      {list}
    </>,
    { defaultValues: rows(), resolver },
  );
  await click('Send');
  expect(summaryLines()).toEqual(['Items: Add an item']);
  expect(container.querySelector('fieldset').textContent).toContain('Add an item');
  await click('Add a row');
  await expect.poll(summaryLines).toEqual([]);
  await click('Send');
  expect(summaryLines()).toEqual([expect.stringMatching(/^Row 1, What: /)]);
});

test.each([
  ['Remove Row 1', ['b', 'c']],
  ['Move Row 1 down', ['b', 'a', 'c']],
  ['Add a row', ['a', 'b', 'c', '']],
])('a double click on "%s" does it once', async (name, left) => {
  const { form } = mountForm(list, { defaultValues: rows('a', 'b', 'c') });
  await userEvent.dblClick(button(name));
  await expect.poll(() => form.getValues('items').map(({ what }) => what)).toEqual(left);
});

test('Enter twice on Remove removes one row, and does not submit', async () => {
  const { form, values } = mountForm(list, { defaultValues: rows('a', 'b') });
  button('Remove Row 1').element().focus();
  await press('Enter', 'Enter');
  await hasFocus(() => field('What'));
  expect([form.getValues(), values()]).toEqual([rows('b'), []]);
});
