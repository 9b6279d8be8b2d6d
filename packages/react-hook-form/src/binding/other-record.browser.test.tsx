import { click, enter, field, says } from '@fieldwright/harness/form';
import { nextFrame } from '@fieldwright/harness/stage';
import { CurrencyField, NumberField } from '@fieldwright/react-hook-form';
import { flushSync } from 'react-dom';
import { useWatch } from 'react-hook-form';
import { expect, test } from 'vitest';
import { mountForm, USE_FORMS } from '../form/form.test-kit.tsx';

function Amount() {
  return <CurrencyField label="Amount" name="amount" currency={useWatch({ name: 'currency' })} valueAs="minorUnits" />;
}

test.each(USE_FORMS)('a record brings its own currency, with $setup', async (setup) => {
  const app = mountForm(<Amount />, { ...setup, defaultValues: { currency: 'EUR', amount: null } });
  const record = { currency: 'JPY', amount: 700 };
  app.setOptions({ values: record });
  await expect.poll(() => field('Amount').value).toBe('¥700');
  await click('Send');
  await expect.poll(app.values).toEqual([record]);

  flushSync(() => app.form.setValue('currency', 'EUR'));
  await says('Amount', 'This no longer fits the field. Enter it again');
});

test('text that comes back with its step is not reverted to a value from on the way to it', async () => {
  let isShown = true;
  const step = () => isShown && <NumberField label="A" name="a" max={500} invalidText="revert" />;
  const app = mountForm(step, { defaultValues: { a: 5 } });
  await enter('A', '750');
  for (isShown of [false, true]) {
    app.setOptions({});
    await nextFrame();
  }
  await click('Send');
  await click('Send');
  await says('A', 'Enter 500 or less');
  expect([field('A').value, app.values()]).toEqual(['750', []]);
});

test('a saved form does not lay a value that the app set over the next record', async () => {
  const app = mountForm(<NumberField label="A" name="a" />, { defaultValues: { a: 1 }, props: { persist: 'record' } });
  await nextFrame();
  app.form.setValue('a', 7);
  await nextFrame();
  app.form.reset({ a: 2 });
  await nextFrame();
  await click('Send');
  await expect.poll(app.values).toEqual([{ a: 2 }]);
});
