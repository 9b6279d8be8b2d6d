import { click, enter, field, hasFocus, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press } from '@fieldwright/harness/person';
import { expect, test } from 'vitest';
import FirstField from './first-field.tsx';
import InvoiceForm from './invoice-form.tsx';
import WithRules from './with-rules.tsx';

const outputIs = (text: string) => expect.poll(() => document.querySelector('output')?.textContent).toBe(text);

test('the first field gives a number, or null for text that it cannot read', async () => {
  mount(<FirstField />);
  await enter('Amount', '1234.5');
  await outputIs('1234.5');
  await press('Tab');
  await expect.poll(() => field('Amount').value).toBe('$1,234.50');
  await enter('Amount', '3/4');
  await outputIs('null');
});

test('a rule shows its error on blur, and the error goes as the value is corrected', async () => {
  mount(<WithRules />);
  await enter('Amount', '2');
  await says('Amount', '');
  await press('Shift+Tab');
  await says('Amount', 'Enter $5.00 or more');
  await enter('Amount', '20');
  await says('Amount', '');
});

test("the form stops while it is invalid, shows the server's error, and then sends plain values", async () => {
  mount(<InvoiceForm />);
  await click('Send invoice');
  await hasFocus(() => field('Email'));
  await outputIs('');
  await enter('Email', 'billing@example.com');
  await enter('Amount', '2000');
  await click('Send invoice');
  await says('Amount', 'Your plan allows invoices up to $1,000');
  await enter('Amount', '250');
  await says('Amount', '');
  await click('Send invoice');
  await outputIs('Sent {"email":"billing@example.com","amount":"250"}');
});
