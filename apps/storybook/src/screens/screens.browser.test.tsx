import { button, field, hasFocus, summaryLines } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { paste, press, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { afterEach, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import Checkout from './checkout.tsx';
import Expense from './expense.tsx';
import Invoice from './invoice.tsx';
import Settings from './settings.tsx';
import SignUp from './sign-up.tsx';

afterEach(() => localStorage.clear());

const patiently = (read: () => unknown) => expect.poll(read, { timeout: 5000 });
const focusedText = () => document.activeElement.textContent;

/** Presses Tab until an element has focus, which fails if the keyboard cannot reach it. */
async function tabTo(target: Element, key = 'Tab') {
  for (let stops = 0; stops < 30 && document.activeElement !== target; stops++) await press(key);
  expect(document.activeElement).toBe(target);
}

async function fill(texts: Record<string, string>) {
  for (const [label, text] of Object.entries(texts)) {
    await tabTo(field(label));
    await type(text);
  }
}

/** Mounts a screen with focus just before it, where a page would have it. */
function open(Screen) {
  const start = <button ref={(element) => element?.focus()}>Start</button>;
  const { render } = mount(
    <>
      {start}
      <Screen />
    </>,
  );
  return () =>
    render(
      <div>
        {start}
        <Screen />
      </div>,
    );
}

test('sign-up, by keyboard', async () => {
  open(SignUp);
  await fill({
    'User name': 'admin',
    Email: 'ada@example.com',
    Password: 'correct horse 1',
    'Confirm password': 'correct horse',
  });
  await tabTo(field('I accept the terms of service'));
  await press('Space', 'Enter');
  await patiently(() => document.activeElement).toBe(field('User name'));
  expect(descriptionOf(field('User name'))).toContain('That name is taken');
  expect(descriptionOf(field('Confirm password'))).toContain('The passwords do not match');
  await press('End', '2', 'Enter', 'Enter', 'Enter', 'End');
  await type(' 1');
  await press('Enter', 'Enter');
  await patiently(focusedText).toBe('Welcome, admin2');
});

test('checkout, by keyboard, through a reload and a declined card', async () => {
  const reload = open(Checkout);
  await fill({
    Email: 'ada@example.com',
    Phone: '2125550123',
    'Full name': 'Ada',
    Country: 'canada',
    'Street and number': '1 Main St',
    City: 'Albany',
    'Postal code': 'c0b 1a0',
    'Card number': '4000',
  });
  reload();
  await expect
    .poll(() => ['Phone', 'Country', 'City', 'Card number'].map((label) => field(label).value))
    .toEqual(['(212) 555-0123', 'Canada', 'Albany', '']);
  await fill({
    'Card number': '4000000000000002',
    Expiry: `12${(new Date().getFullYear() + 2) % 100}`,
    'Security code': '123',
  });
  await press('Enter');
  await patiently(summaryLines).toEqual(['Card number: Your bank declined this card. Try another']);
  await press('Tab', 'Enter', 'ControlOrMeta+a');
  await type('4242424242424242');
  await press('Enter');
  await patiently(focusedText).toBe('Thank you for your order');
  expect(localStorage.getItem('checkout-draft')).toBeNull();
});

test('expense report, by keyboard, through a reload', async () => {
  const reload = open(Expense);
  const texts = () =>
    [...document.querySelectorAll<HTMLInputElement>('input.fw-control:not([type=file])')].map(({ value }) => value);
  const receipts = () => document.querySelector<HTMLInputElement>('[type=file]');
  // A test cannot reach the browser's file dialog, which Enter would open.
  const chooseReceipt = () =>
    userEvent.upload(receipts(), new File(['%PDF'], 'hotel.pdf', { type: 'application/pdf' }));

  await fill({ Category: 'hotel sal' });
  await press('ArrowDown', 'Enter');
  await fill({ 'Date of purchase': '3/4/2030' });
  await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
  await fill({ Amount: '1234.5' });
  await fill({ Currency: 'U' });
  await press('Tab');
  await paste('3/3/2030 - 3/6/2030');
  await fill({ Attendees: 'a@example.com, b@' });
  await tabTo(receipts());
  await chooseReceipt();
  const entered = ['Hotels, Sales', '03/05/2030', '$1,234.50', '03/03/2030', '03/06/2030', 'b@'];
  expect(texts()).toEqual(entered);

  reload();
  await expect.poll(texts).toEqual(entered);
  await tabTo(button('Send for approval').element());
  await press('Enter');
  await patiently(summaryLines).toEqual([
    expect.stringMatching(/^Attendees: “b@”/),
    expect.stringMatching(/^Receipts: .*again/),
  ]);
  await press('Tab', 'Enter', 'End');
  await type('example.com');
  await tabTo(receipts());
  await chooseReceipt();
  await tabTo(button('Send for approval').element());
  await press('Enter');
  await patiently(focusedText).toBe('Report sent');
  expect([...document.querySelectorAll('dd')].map((one) => one.textContent)).toEqual([
    'Hotels, Sales',
    '2030-03-05',
    '2030-03-03 to 2030-03-06',
    'a@example.com, b@example.com',
    'hotel.pdf',
    '1234.50 USD',
  ]);
  expect(localStorage.getItem('expense-draft')).toBeNull();
});

test('invoice, by keyboard, in two locales', async () => {
  open(Invoice);
  const sums = () => [...document.querySelectorAll('dd')].map((sum) => sum.textContent.replace(/\s/g, ' '));
  await tabTo(button('Remove Row 1').element());
  await press('Enter');
  await tabTo(button('Add an item').element());
  await press('Enter');
  await hasFocus(() => field('Description', 1));
  await type('Stamps');
  await press('Tab', 'ArrowUp', 'ArrowUp', 'Tab');
  await type('0.10');
  await expect.poll(sums).toEqual(['€419.10', '€79.63', '€498.73']);
  await tabTo(field('Formats and messages'), 'Shift+Tab');
  await press('ArrowDown');
  await expect.poll(sums).toEqual(['419,10 €', '79,63 €', '498,73 €']);
  expect([field('Due date').value, field('Unit price', 1).value]).toEqual(['31.03.2030', '0,10\u00a0€']);
  await press('Tab', 'Enter');
  await expect.poll(() => document.querySelector('[role=status]').textContent).toBe('Sent to Example Studio GmbH');
});

test('settings, by keyboard, kept through a reload', async () => {
  const reload = open(Settings);
  const steps = {
    'Week starts on': 'ArrowDown',
    Comfortable: 'ArrowRight',
    'Text size': 'ArrowRight',
    'New client': 'Space',
    'Daily digest': 'Space',
  };
  for (const [label, key] of Object.entries(steps)) {
    await tabTo(field(label));
    await press(key);
  }
  await tabTo(button('Save changes').element());
  await press('Enter');
  await expect.poll(() => document.querySelector('[role=status]').textContent).toBe('Saved');
  reload();
  await nextFrame();
  await tabTo(field('Daily digest'));
  await press('Space');
  await tabTo(button('Discard').element());
  await press('Enter');
  await expect.poll(() => field('Send it at').disabled).toBe(true);
  expect([field('Week starts on').value, field('Text size').value]).toEqual(['6', '110']);
  expect(['Compact', 'New client', 'Daily digest'].map((label) => field(label).checked)).toEqual([true, true, false]);
});
