import { click, enter, field, says } from '@fieldwright/harness/form';
import { press } from '@fieldwright/harness/person';
import { ComboboxField, NumberField } from '@fieldwright/react-hook-form';
import { describe, expect, test } from 'vitest';
import { mountForm, SETUPS } from '../form/form.test-kit.tsx';

const NOTICE = 'What you entered was not accepted. Check this field';
const SUBMITS = { 'a click': () => click('Send'), Enter: () => press('Enter') };

describe.each(SETUPS)('$setup, with an app that sets another value in onChange', (setup) => {
  test.each([
    ['a click', 3],
    ['Enter', 3],
    ['a click', 10],
    ['Enter', 10],
  ])('%s that commits 750 over %i is stopped, and the next one sends the 10 on screen', async (way, n) => {
    const app = mountForm(
      ({ setValue }) => (
        <NumberField name="n" label="N" commit="blur" onChange={(n) => setValue('n', Math.min(n, 10))} />
      ),
      { ...setup, defaultValues: { n } },
    );
    await enter('N', '750');
    await SUBMITS[way]();
    await says('N', NOTICE);
    expect([field('N').value, app.values()]).toEqual(['10', []]);
    await SUBMITS[way]();
    await expect.poll(app.values).toEqual([{ n: 10 }]);
  });

  test('a submit that has waited for a name to be looked up is stopped', async () => {
    const [oslo, rome] = ['Oslo', 'Rome'].map((label) => ({ label, value: label.toLowerCase() }));
    const server = Promise.withResolvers();
    const app = mountForm(
      ({ setValue }) => (
        <ComboboxField
          name="city"
          label="City"
          options={[rome]}
          loadOptions={() => server.promise}
          onChange={(city) => city && setValue('city', 'rome')}
        />
      ),
      { ...setup, defaultValues: { city: null } },
    );
    await enter('City', 'Oslo');
    await press('Tab', 'Enter');
    server.resolve([oslo]);
    await says('City', NOTICE);
    expect([field('City').value, app.values()]).toEqual(['Rome', []]);
  });
});
