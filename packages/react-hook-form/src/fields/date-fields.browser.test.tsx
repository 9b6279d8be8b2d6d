import { click, enter, field, says, summaryLines } from '@fieldwright/harness/form';
import { paste, press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { DatePickerField, DateRangeField, DateTimeField, ErrorSummary } from '@fieldwright/react-hook-form';
import { afterEach, expect, test } from 'vitest';
import { mountForm, SETUPS } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const fields = (locale?: string) => (
  <>
    <ErrorSummary />
    <DatePickerField name="day" label="Day" />
    <DateRangeField name="trip" label="Trip" locale={locale} />
    <DateTimeField name="call" label="Call" timeZone="America/New_York" />
  </>
);
const empty = { day: null, trip: null, call: null };
const filled = { day: '2025-01-17', trip: { start: '2025-03-04', end: '2025-03-09' }, call: '2025-01-31T14:30:00Z' };
const texts = () =>
  [...document.querySelectorAll<HTMLInputElement>('.fw-control')].map(({ value }) => value.replace('\u00a0', ' '));
const FILLED_TEXTS = ['01/17/2025', '03/04/2025', '03/09/2025', '01/31/2025', '9:30 AM'];

test.each(SETUPS)('under $setup, half a range blocks, and whole values are sent', async (setup) => {
  const app = mountForm(fields(), { ...setup, defaultValues: filled });
  await enter('End date', '');
  await click('Send');
  await expect.poll(summaryLines).toEqual(['Trip: Enter the end date too']);
  await enter('End date', '3/10/2025');
  field('Day').focus();
  await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
  await click('Send');
  const trip = { start: '2025-03-04', end: '2025-03-10' };
  await expect.poll(app.values).toEqual([{ day: '2025-01-18', trip, call: filled.call }]);
});

test('in the mode onBlur, only leaving the whole field touches it and shows its error', async () => {
  const app = mountForm(<DateRangeField name="trip" label="Trip" required />, { mode: 'onBlur' });
  field('Start date').focus();
  await press('Tab', 'Alt+ArrowDown');
  await nextFrame();
  expect([app.form.getFieldState('trip').isTouched, app.form.getErrors()]).toEqual([false, {}]);
  await press('Tab');
  await expect.poll(() => app.form.getErrors('trip')?.type).toBe('required');
});

test('setValue reaches one end, and a reset takes half a value away', async () => {
  const app = mountForm(fields(), { defaultValues: filled });
  app.form.setValue('trip.end', '2025-04-01');
  await expect.poll(() => field('End date').value).toBe('04/01/2025');
  await enter('Time', '9');
  app.form.reset();
  await expect.poll(texts).toEqual(FILLED_TEXTS);
});

test.each([
  ['empty', empty],
  ['filled', filled],
])('a saved form over %s defaults brings back values and half-typed text, in version 1', async (_, defaultValues) => {
  const open = () => mountForm(fields(), { props: { persist: 'draft' }, defaultValues });
  const first = open();
  await enter('Day', '1/');
  await enter('Start date', '3/5/2025');
  await enter('End date', '3/1');
  field('Date').focus();
  await paste('2026-11-01T06:30:00Z');
  await nextFrame();
  const before = texts();
  first.unmount();
  expect(JSON.parse(localStorage.getItem('draft')).version).toBe(1);

  const second = open();
  await expect.poll(texts).toEqual(before);
  await enter('Day', '');
  await enter('End date', '3/12/2025');
  await click('Send');
  const trip = { start: '2025-03-05', end: '2025-03-12' };
  await expect.poll(second.values).toEqual([{ day: null, trip, call: '2026-11-01T01:30:00-05:00' }]);
});

test('half a range that comes back in another locale keeps its day', async () => {
  const open = (locale) => mountForm(fields(locale), { props: { persist: 'draft' }, defaultValues: empty });
  const first = open('en-US');
  await enter('Start date', '3/4/2025');
  first.unmount();
  open('en-GB');
  await expect.poll(() => field('Start date').value).toBe('04/03/2025');
  await click('Send');
  await says('End date', 'Enter the end date too');
});
