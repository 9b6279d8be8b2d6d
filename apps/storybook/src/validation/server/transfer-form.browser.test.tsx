import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { descriptionOf } from '@fieldwright/harness/stage';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import TransferForm from './transfer-form.tsx';
import { testTransfers } from './transfer.test-kit.ts';

testTransfers();

test('the form and the handler refuse the same amount, and take the same one', async () => {
  const { container } = mount(<TransferForm />);
  const amount = page.getByRole('textbox', { name: 'Amount' }).element();
  const answer = () => container.querySelector('output').textContent;
  amount.focus();
  await type('20000');
  await press('Enter');
  expect([descriptionOf(amount), answer()]).toEqual([expect.stringContaining('Enter €10,000.00 or less'), '']);
  await page.getByText('Send without checking').click();
  await expect.poll(answer).toMatch(/^422.*Enter 10000 or less/s);

  amount.select();
  await type('1234.5');
  await press('Enter');
  await expect.poll(answer).toMatch(/^200.*"1234\.50"/s);
});
