import { button, enter, field } from '@fieldwright/harness/form';
import { paste, press, type } from '@fieldwright/harness/person';
import { descriptionOf } from '@fieldwright/harness/stage';
import { inTimeZone } from '@fieldwright/harness/time-zone';
import { DatePickerField, DateRangeField, DateTimeField } from '@fieldwright/react';
import { between } from '@fieldwright/validators';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { cell, clickOn, daysWith, focusedDay, monthsOnShow, mountPicker, popup } from './calendar.test-kit.tsx';

const isUnavailable = (day) => day === '2025-01-20' && 'Closed for the holiday';
const range = (start, end) => ({ start: `2025-01-${start}`, end: `2025-01-${end}` });

// The browser is a day ahead of UTC in one run, and a day behind in the other.
describe.each([
  ['Pacific/Kiritimati', '2025-01-15T12:00:00Z', '2025-01-16'],
  ['America/Los_Angeles', '2025-01-15T03:00:00Z', '2025-01-14'],
])('on a device in %s', (zone, now, today) => {
  inTimeZone(zone);

  test('the calendar opens on today, and picking 18 January holds that day', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) });
    onTestFinished(() => void vi.useRealTimers());
    const { open, state, submit, sent } = mountPicker(DatePickerField);
    await open();
    expect([focusedDay(), daysWith('aria-current')]).toEqual([today, [today]]);
    expect(cell('2025-01-18')).toHaveAccessibleName('Saturday, January 18, 2025');
    await clickOn(cell('2025-01-18'));
    expect(await state()).toEqual(['01/18/2025', '2025-01-18', 'idle']);
    await submit();
    expect(sent).toEqual([{ when: '2025-01-18' }]);
  });

  test('an unavailable day gives the same reason typed as picked', async () => {
    const { open, state } = mountPicker(DatePickerField, { start: '2025-01-15', isUnavailable });
    await open();
    expect(cell('2025-01-20')).toHaveAccessibleName('Monday, January 20, 2025. Closed for the holiday');
    await clickOn(cell('2025-01-20'));
    const picked = await state();
    await enter('Field', '1/20/2025');
    await press('Enter');
    expect([picked, await state()]).toEqual(Array(2).fill(['01/20/2025', null, 'error: Closed for the holiday']));
  });

  test('opening shows no error, a month button at its bound keeps focus, and Escape closes only the calendar', async () => {
    const { open, state, form } = mountPicker(DatePickerField, {
      required: true,
      min: '2999-01-01',
      max: '2999-02-10',
    });
    const dialog = document.createElement('dialog');
    form.parentElement.before(dialog);
    dialog.append(form.parentElement);
    onTestFinished(() => dialog.remove());
    dialog.showModal();
    await type('1/');
    await open();
    const next = button('Next month').element();
    await clickOn(next);
    await press('Enter');
    expect([monthsOnShow(), next.ariaDisabled, document.activeElement]).toEqual([['February 2999'], 'true', next]);
    await press('Escape');
    expect([await state(), popup(), dialog.open]).toEqual([['01/', null, 'idle'], null, true]);
  });

  test('a hovered day or a change of month never ends a range', async () => {
    const { open, state, onCommit } = mountPicker(DateRangeField, { start: range('05', '06') });
    await open();
    await clickOn(cell('2025-01-18'));
    await userEvent.hover(cell('2025-01-20'));
    await expect.poll(() => daysWith('data-preview')).toEqual(['2025-01-18', '2025-01-19', '2025-01-20']);
    await clickOn(button('Next month').element());
    expect([await state(), onCommit.mock.calls]).toEqual([['01/18/2025', '', null, 'idle'], []]);
    expect(monthsOnShow()).toEqual(['February 2025', 'March 2025']);
    await clickOn(cell('2025-03-10'));
    expect(await state()).toEqual(['01/18/2025', '03/10/2025', { start: '2025-01-18', end: '2025-03-10' }, 'idle']);
  });

  test('the end may be typed first, replacing one end keeps the other, and reversed ends are never swapped', async () => {
    const { state } = mountPicker(DateRangeField);
    await enter('End date', '1/9/2025');
    await enter('Start date', '1/5/2025');
    expect(await state()).toEqual(['01/05/2025', '01/09/2025', range('05', '09'), 'idle']);
    await enter('Start date', '1/12/2025');
    await press('Enter');
    const reversed = 'error: The end date is before the start date. Check both';
    expect(await state()).toEqual(['01/12/2025', '01/09/2025', null, reversed]);
  });

  test('a pasted range fills both ends, and an unavailable day inside it is named', async () => {
    const { state } = mountPicker(DateRangeField, { isUnavailable });
    field('End date').focus();
    await paste('Jan 5, 2025 – Jan 9, 2025');
    expect(await state()).toEqual(['01/05/2025', '01/09/2025', range('05', '09'), 'idle']);
    await paste('2025-01-18/2025-01-22');
    await press('Enter');
    const named = 'error: 01/20/2025 is not available: Closed for the holiday';
    expect(await state()).toEqual(['01/18/2025', '01/22/2025', null, named]);
  });

  test('in New York, 02:30 on 8 March 2026 does not exist, and 01:30 on 1 November asks which', async () => {
    const { state, submit, sent } = mountPicker(DateTimeField, { timeZone: 'America/New_York' });
    await enter('Date', '3/8/2026');
    await enter('Time', '230a');
    await submit();
    const skipped = 'error: 2:30 AM does not exist on 03/08/2026 in America/New York, because the clocks go forward';
    expect(await state()).toEqual(['03/08/2026', '2:30 AM', null, skipped]);

    await paste('2026-11-01 01:30');
    await submit();
    const repeated = 'error: 1:30 AM happens twice on 11/01/2026 in America/New York. Choose which one you mean';
    expect([await state(), sent]).toEqual([['11/01/2026', '1:30 AM', null, repeated], []]);
    for (const name of [/Before.*UTC−04:00/, /After.*UTC−05:00/]) {
      await clickOn(page.getByRole('button', { name }).element());
      await submit();
    }
    expect(sent).toEqual([{ when: '2026-11-01T01:30:00-04:00' }, { when: '2026-11-01T01:30:00-05:00' }]);
  });

  const [min, max] = ['2026-03-08T14:00:00Z', '2026-03-08T17:00'];
  test.each([
    ['props', { min, max }],
    ['rules', { rules: [between(min, '2026-03-09'), between('2026-03-08T02:30', max)] }],
  ])("bounds given as %s compare instants, in the field's zone", async (_, bounds) => {
    const { state } = mountPicker(DateTimeField, { timeZone: 'America/New_York', ...bounds });
    field('Time').focus();
    const said = [];
    for (const time of ['09:59', '10:00', '17:00', '17:01']) {
      await paste(`2026-03-08T${time}`);
      await press('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab');
      said.push((await state()).at(-1));
    }
    const [early, late] = ['error: Enter 03/08/2026 10:00 AM or later', 'error: Enter 03/08/2026 5:00 PM or earlier'];
    expect(said).toEqual([early, 'idle', 'idle', late]);
  });

  test('half a value is kept, and blocks', async () => {
    const { state, submit, sent } = mountPicker(DateTimeField, { timeZone: 'Asia/Kathmandu' });
    await enter('Date', '1/18/2025');
    await submit();
    expect([await state(), sent]).toEqual([['01/18/2025', '', null, 'error: Enter the time too'], []]);
    await enter('Time', '0015');
    await submit();
    expect(sent).toEqual([{ when: '2025-01-18T00:15:00+05:45' }]);
    expect(descriptionOf(field('Time'))).toBe('Asia/Kathmandu (UTC+05:45)');
  });
});
