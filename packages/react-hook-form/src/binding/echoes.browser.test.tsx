import { click, enter, field } from '@fieldwright/harness/form';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { DateField, FieldList, NumberField, TextField } from '@fieldwright/react-hook-form';
import { describe, expect, test } from 'vitest';
import { mountForm, SETUPS } from '../form/form.test-kit.tsx';

describe.each(SETUPS)('$setup', (setup) => {
  test.each([
    ['the same value', ({ form }, n) => form.setValue('box.n', n, { shouldValidate: true })],
    ['a default for null', ({ form }, n) => form.setValue('box.n', n ?? 0)],
    ['the whole parent', ({ form }, n) => form.setValue('box', { n, twice: n * 2 })],
    ['the option values', ({ setOptions }, n) => setOptions({ values: { box: { n } } })],
  ])('a number is typed as meant while the app answers each change with %s', async (_, answer) => {
    const app = mountForm(<NumberField name="box.n" label="N" onChange={(n) => answer(app, n)} />, {
      ...setup,
      defaultValues: { box: { n: 7 } },
    });
    await enter('N', '-3.05');
    await click('Send');
    expect(app.values()).toMatchObject([{ box: { n: -3.05 } }]);
  });

  test('an echo of null leaves an unfinished date, and an answer with another value replaces the text', async () => {
    const { form } = mountForm(
      <>
        <DateField name="day" label="Day" onChange={(day) => form.setValue('day', day)} />
        <TextField name="scan" label="Scan" onChange={(text) => text === 'x' && form.setValue('scan', '')} />
      </>,
      { ...setup, defaultValues: { day: '2020-01-02', scan: '' } },
    );
    field('Day').focus();
    await press('End', 'Backspace');
    await enter('Scan', 'x');
    await expect.poll(() => [field('Day').value, field('Scan').value]).toEqual(['01/02/202', '']);
  });

  test.each([
    ['a field', <NumberField key="n" name="n" label="N" />, (n) => ({ n })],
    [
      'a row',
      <FieldList key="rows" name="rows">
        {({ name }) => <NumberField name={`${name}.n`} label="N" />}
      </FieldList>,
      (n) => ({ rows: [{ n }] }),
    ],
  ])('an autosave that resets the form to what it saved leaves the draft of %s', async (_, fields, valuesOf) => {
    const app = mountForm(fields, { ...setup, defaultValues: valuesOf(1), onSubmit: (sent) => app.form.reset(sent) });
    await enter('N', '12.');
    app.container.querySelector('form').requestSubmit();
    await expect.poll(app.values).toEqual([valuesOf(12)]);
    await nextFrame();
    await type('5');
    expect([field('N').value, app.form.getValues()]).toEqual(['12.5', valuesOf(12.5)]);
  });
});
