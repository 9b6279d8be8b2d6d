import { click, enter, field, hasFocus, slowCheck } from '@fieldwright/harness/form';
import { nextFrame } from '@fieldwright/harness/stage';
import { TextField } from '@fieldwright/react-hook-form';
import { check } from '@fieldwright/validators';
import { Controller } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { mountForm, USE_FORMS } from '../form/form.test-kit.tsx';

describe.each(USE_FORMS)('$setup', (setup) => {
  const nameless = (
    <Controller
      key="own"
      name="own"
      rules={{ required: 'Fill it in' }}
      render={({ field: { ref, value, onChange } }) => <input aria-label="Own" {...{ ref, value, onChange }} />}
    />
  );
  const bound = (required) => <TextField key="name" name="name" label="Name" required={required} />;

  test.each([
    ['alone', [nameless], 'Own'],
    ['after a valid field', [bound(false), nameless], 'Own'],
    ['before an invalid field', [nameless, bound(true)], 'Own'],
    ['after an invalid field', [bound(true), nameless], 'Name'],
  ])(
    'a failed submit focuses the first problem, with a Controller whose input has no name %s',
    async (_, fields, first) => {
      mountForm(fields, { ...setup, defaultValues: { own: '', name: '' } });
      await click('Send');
      await nextFrame();
      await hasFocus(() => field(first));
    },
  );

  test.each([
    ['trigger', (form) => void form.trigger()],
    ['a submit', () => click('Send')],
  ])("subscribe hears isValidating of a field's check during %s", async (_, start) => {
    const { ask, answer } = slowCheck();
    const { form } = mountForm(<TextField name="name" label="Name" rules={[check(ask)]} />, setup);
    const heard = [];
    form.subscribe({ formState: { isValidating: true }, callback: ({ isValidating }) => heard.push(isValidating) });
    await enter('Name', 'a');
    await start(form);
    await expect.poll(() => heard.at(-1)).toBe(true);
    await answer(true);
    await expect.poll(() => heard.at(-1)).toBe(false);
  });
});
