import { click, enter, field, hasFocus, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { expect, test } from 'vitest';
import ExistingForm from './existing-form.tsx';

test('one field joins a form of registered inputs, and the rules of both count', async () => {
  const { container, input } = mount(<ExistingForm />);
  await enter('Amount', '750');
  await click('Claim');
  await hasFocus(() => input);
  await says('Amount', 'Enter €500.00 or less');
  await enter('What was it for\\? ?', 'Train');
  await click('Claim');
  await hasFocus(() => field('Amount'));
  await enter('Amount', '75');
  await click('Claim');
  await expect.poll(() => container.querySelector('output').textContent).toBe('Claimed');
});
