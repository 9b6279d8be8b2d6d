import { click, field } from '@fieldwright/harness/form';
import { nextFrame } from '@fieldwright/harness/stage';
import { Checkbox, NumberField, TextField, withFields } from '@fieldwright/react-hook-form';
import { zodResolver } from '@hookform/resolvers/zod';
import { useWatch } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { mountForm, SETUPS, USE_FORMS } from '../form/form.test-kit.tsx';

const city = <TextField name="address.city" label="City" />;

function Rows() {
  return useWatch({ name: 'rows' }).map((_, at) => <NumberField key={at} name={`rows.${at}.n`} label="N" />);
}

describe.each(SETUPS)('$setup', (setup) => {
  test('a reset brings back no section and no row that it has removed', async () => {
    const { form, values } = mountForm(
      ({ watch }) => (
        <>
          {watch('address') && city}
          <Rows />
        </>
      ),
      { ...setup, defaultValues: { address: { city: 'Oslo' }, rows: [{ n: 1 }, { n: 2 }] } },
    );
    await nextFrame();
    const record = () => ({ address: null, rows: [{ n: 3 }] });
    form.reset(record());
    await click('Send');
    expect([field('City'), values(), form.control._defaultValues]).toStrictEqual([undefined, [record()], record()]);
  });

  test('a field that stays through a reset that lacks its section holds its empty value', async () => {
    const { form, values } = mountForm(city, { ...setup, defaultValues: { address: { city: 'Oslo' } } });
    form.reset({ other: 1 });
    await click('Send');
    expect([field('City').value, values()]).toStrictEqual(['', [{ other: 1, address: { city: '' } }]]);
  });

  test.each([{ address: null }, {}])('a section that came and went untouched leaves %j as it was', async (start) => {
    const defaultValues = { ...start, open: false };
    const { form, values } = mountForm(({ watch }) => watch('open') && city, { ...setup, defaultValues });
    for (const open of [true, false]) await (form.setValue('open', open), nextFrame());
    await click('Send');
    expect([values(), form.control._defaultValues]).toStrictEqual([[defaultValues], defaultValues]);
  });
});

test.each(USE_FORMS)('$setup: the empty values of a step that passed its schema are sent', async (setup) => {
  const resolver = withFields(zodResolver(z.object({ note: z.string(), gift: z.boolean() })));
  const { form, values } = mountForm(
    ({ watch }) =>
      !watch('done') && (
        <>
          <TextField name="note" label="Note" />
          <Checkbox name="gift" label="Gift" />
        </>
      ),
    { ...setup, resolver },
  );
  expect(await form.trigger(['note', 'gift'])).toBe(true);
  form.setValue('done', true);
  await click('Send');
  expect(values()).toEqual([{ note: '', gift: false }]);
});
