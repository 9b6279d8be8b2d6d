import { button, enter, field } from '@fieldwright/harness/form';
import { autofill, compose, paste, press, type } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { DateRangeField, DateTimeField, ErrorSummary } from '@fieldwright/react';
import { check } from '@fieldwright/validators';
import { hydrateRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  cell,
  clickOn,
  daysWith,
  monthsOnShow,
  mountPicker,
  popup,
} from '../../../parts/calendar/calendar.test-kit.tsx';
import { mountForm } from '../../../core/controller/form.test-kit.tsx';

const range = (start, end) => ({ start: `2025-01-${start}`, end: `2025-01-${end}` });
const start = range('05', '09');
const AT_START = ['01/05/2025', '01/09/2025', start, 'idle'];

test('going from one input to the other is no commit, and a form gets both ends', async () => {
  const { inputs, state, onCommit, onFocus, onBlur, sent } = mountPicker(DateRangeField, { required: true });
  inputs[0].focus();
  await type('1/5/25');
  await press('Tab');
  expect(await state()).toEqual(['01/05/2025', '', null, 'idle']);
  await type('1/9/25');
  expect([onCommit, onFocus, onBlur].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 0]);
  await press('Enter');
  expect([await state(), sent]).toEqual([AT_START, [{ 'when.start': '2025-01-05', 'when.end': '2025-01-09' }]]);
});

test.each(['', '2/30/2025'])('a failed submit focuses the end if that is %j', async (text) => {
  const { inputs, submit } = mountPicker(DateRangeField, { start });
  await enter('End date', text);
  inputs[1].blur();
  await submit();
  expect(document.activeElement).toBe(inputs[1]);
});

test('an error names its end, and onInvalidText hears of it', async () => {
  const onInvalidText = vi.fn();
  const { state, submit } = mountPicker(DateRangeField, { start, onInvalidText });
  await enter('End date', '2/30/2025');
  await submit();
  const message = 'End date: There is no such date. Enter it as MM/DD/YYYY';
  expect(await state()).toEqual(['01/05/2025', '02/30/2025', null, `error: ${message}`]);
  expect(onInvalidText.mock.lastCall).toMatchObject([
    { text: '01/05/2025 – 02/30/2025', issue: { code: 'no-such-date', message } },
  ]);
  await enter('End date', '1/9/2025');
  expect([await state(), onInvalidText.mock.lastCall]).toEqual([AT_START, [null]]);
});

test('Escape gives up the edit of both inputs', async () => {
  const { state } = mountPicker(DateRangeField, { start });
  await enter('Start date', '1/1/2025');
  await enter('End date', '1/');
  await press('Escape');
  expect(await state()).toEqual(AT_START);
});

test.each([
  [
    'revert',
    [...AT_START.slice(0, 3), 'idle: “01/05/2025 – 01/01/2025” could not be used, so the earlier value is back'],
  ],
  ['clear', ['', '', null, 'idle: “01/05/2025 – 01/01/2025” could not be used, so it was cleared']],
])('invalidText="%s" says what it did, and stops the submit that caused it', async (invalidText, expected) => {
  const { state, sent } = mountPicker(DateRangeField, { start, invalidText });
  await enter('End date', '1/1/2025');
  await clickOn(button('Send').element());
  expect([await state(), sent]).toEqual([expected, []]);
});

test('a preset fills both ends, and is checked as a typed range is', async () => {
  const presets = [
    { label: 'First week', value: () => range('01', '07') },
    { label: 'Whole month', value: range('01', '31') },
  ];
  const { open, state } = mountPicker(DateRangeField, { presets, max: '2025-01-20' });
  await open();
  await clickOn(button('First week').element());
  expect([await state(), popup()]).toEqual([['01/01/2025', '01/07/2025', range('01', '07'), 'idle'], null]);
  await open();
  await clickOn(button('Whole month').element());
  expect(await state()).toEqual(['01/01/2025', '01/31/2025', null, 'error: End date: Enter 01/20/2025 or earlier']);
});

test('a pick before the start begins the range again, and half a range stays when the calendar closes', async () => {
  const { open, state } = mountPicker(DateRangeField, { start });
  await open();
  for (const day of ['20', '10']) await clickOn(cell(`2025-01-${day}`));
  await press('Escape', 'Tab');
  expect(await state()).toEqual(['01/10/2025', '', null, 'error: Enter the end date too']);
  await open();
  await clickOn(cell('2025-01-10'));
  expect(await state()).toEqual(['01/10/2025', '01/10/2025', range('10', '10'), 'idle']);
});

test('the calendar keeps the start if it is opened from the end, and an end that was typed alone', async () => {
  const { open, state } = mountPicker(DateRangeField, { start });
  field('End date').focus();
  await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
  expect((await state())[2]).toEqual(range('05', '10'));
  await enter('Start date', '');
  await open();
  await clickOn(cell('2025-01-02'));
  expect((await state())[2]).toEqual(range('02', '10'));
});

test('a phone shows one month, inside the screen', async () => {
  await page.viewport(320, 568);
  onTestFinished(() => page.viewport(1024, 768));
  await mountPicker(DateRangeField, { start }).open();
  expect(monthsOnShow()).toEqual(['January 2025']);
  expect(popup().getBoundingClientRect().right).toBeLessThanOrEqual(320);
  expect(popup().scrollWidth).toBe(popup().clientWidth);
});

test('a late echo leaves the next edit alone, and a new value replaces half a range', async () => {
  const { render } = mountForm(null);
  const show = (value) => render(<DateRangeField label="Trip" value={value} onChange={() => {}} />);
  const shown = () => [field('Start date').value, field('End date').value];
  show(null);
  field('Start date').focus();
  await paste('1/5/2025 - 1/9/2025');
  await enter('End date', '1/');
  show({ ...start });
  expect(shown()).toEqual(['01/05/2025', '01/']);
  show(null);
  show(range('20', '21'));
  expect(shown()).toEqual(['01/20/2025', '01/21/2025']);
});

test.each([
  [{ start: '', end: null }, ['', '', 'idle'], 1],
  [{ start: '2025-01-05', end: null }, ['01/05/2025', '', 'error: Enter the end date too'], 0],
  [range('09', '05'), ['01/09/2025', '01/05/2025', 'error: The end date is before the start date. Check both'], 0],
  ['soon', ['soon', '', 'error: This value cannot be used. Enter it again'], 0],
])("the app's %j is shown as it is", async (value, expected, submits) => {
  const { state, submit, sent, onChange } = mountPicker(DateRangeField, { start: value });
  await submit();
  expect([(await state()).toSpliced(2, 1), sent.length, onChange.mock.calls]).toEqual([expected, submits, []]);
});

test('bounds that cross show an error, and another locale keeps the days', async () => {
  const { state, update } = mountPicker(DateRangeField, { start });
  update({ locale: 'de-DE' });
  expect(await state()).toEqual(['05.01.2025', '09.01.2025', start, 'idle']);
  update({ min: '2026-01-01', max: '2025-01-01' });
  expect((await state())[3]).toBe(
    'error: Nothing can be entered: the minimum, 01/01/2026, is past the maximum, 01/01/2025',
  );
});

test('autofill, an IME and the clear button edit as keys do', async () => {
  const { inputs, state } = mountPicker(DateRangeField, { clearable: true });
  autofill(inputs[0], '2025-01-05');
  inputs[1].focus();
  await compose('１/９/２０２５');
  expect(await state()).toEqual(AT_START);
  await clickOn(button('Clear').element());
  expect([await state(), document.activeElement]).toEqual([['', '', null, 'idle'], inputs[0]]);
});

test('what is typed before hydration cannot be sent stale, and is read afterwards', async () => {
  const tree = (
    <form>
      <DateRangeField label="Trip" name="trip" defaultValue={start} />
    </form>
  );
  const container = stage(serverHtml(tree));
  const form = container.querySelector('form');
  await enter('Start date', '1/6/25');
  await enter('End date', '1/7/2025');
  expect(form.checkValidity()).toBe(false);
  const root = hydrateRoot(container, tree);
  onTestFinished(() => root.unmount());
  await nextFrame();
  field('End date').blur();
  await nextFrame();
  expect([form.checkValidity(), ...new FormData(form).values()]).toEqual([true, '2025-01-06', '2025-01-07']);
});

test('an autosave sends what is on screen, and leaves the text and the focus alone', async () => {
  const { form, sent, texts } = mountPicker(DateRangeField, { start, commit: 'blur' });
  await enter('End date', '1/20/25');
  form.requestSubmit();
  expect(sent).toEqual([{ 'when.start': '2025-01-05', 'when.end': '2025-01-20' }]);
  expect([texts(), document.activeElement]).toEqual([['01/05/2025', '01/20/25'], field('End date')]);
});

test('a check is asked once for a range, however often the app renders', async () => {
  const isFree = vi.fn(async () => true);
  const { update, submit, sent } = mountPicker(DateRangeField);
  const render = () => update({ rules: [check(isFree)], isUnavailable: () => false });
  render();
  field('Start date').focus();
  await paste('2025-01-05/2025-01-09');
  render();
  await submit();
  await expect.poll(() => sent.length).toBe(1);
  expect(isFree.mock.calls.map(([value]) => value)).toEqual([start]);
});

test("an error summary leads to the field by its name, for a server's error", async () => {
  mountForm(
    <>
      <ErrorSummary errors={{ trip: 'Sold out' }} />
      <DateRangeField label="Trip" name="trip" />
    </>,
  );
  await page.getByRole('link', { name: /Sold out/ }).click();
  expect(document.activeElement).toBe(field('Start date'));
});

test('Escape closes the calendar, and Escape on its button brings the last range back', async () => {
  const { open, state } = mountPicker(DateRangeField, { start });
  await open();
  await clickOn(cell('2025-01-20'));
  await press('Escape');
  expect(await state()).toEqual(['01/20/2025', '', null, 'idle']);
  await press('Escape');
  expect(await state()).toEqual(AT_START);
});

test.each([true, false])('the app gets a range that new props make valid. Focus has left: %s', async (hasLeft) => {
  const { state, update, onCommit } = mountPicker(DateRangeField, { isUnavailable: (day) => day === '2025-01-07' });
  await enter('Start date', '01/05/2025');
  await enter('End date', '01/09/2025');
  if (hasLeft) field('End date').blur();
  onCommit.mockClear();
  update({ isUnavailable: () => false });
  expect([await state(), onCommit.mock.calls.length]).toEqual([AT_START, hasLeft ? 1 : 0]);
});

test('at 18rem, the clear button leaves room for both texts', async () => {
  const { inputs } = mountForm(
    <div style={{ width: '18rem' }}>
      <DateRangeField label="Trip" clearable defaultValue={{ start: '2026-03-10', end: '2026-03-14' }} />
      <DateTimeField label="Call" clearable seconds defaultValue="2026-11-20T22:30:00" />
    </div>,
  );
  await document.fonts.ready;
  expect(inputs.map((input) => input.scrollWidth - input.clientWidth)).toEqual([0, 0, 0, 0]);
});

test('turning the month previews no range, until a key or the mouse goes to a day', async () => {
  const { open } = mountPicker(DateRangeField, { start: { start: '2025-03-04', end: '2025-03-06' } });
  await open();
  await clickOn(cell('2025-03-10'));
  // As a finger does: the pointer leaves as it lifts, and Safari leaves focus on the day.
  await userEvent.hover(document.querySelector('.fw-calendar-prompt'));
  document.querySelector<HTMLElement>('[aria-label="Next month"]').click();
  await expect.poll(() => cell('2025-03-10')).toBeNull();
  expect(daysWith('data-preview')).toEqual([]);
  await userEvent.hover(cell('2025-04-02'));
  await expect.poll(() => daysWith('data-preview')).toEqual(['2025-04-01', '2025-04-02']);
});

test.each([
  ['en-US', 'Jan 5 – 9, 2025', ['01/05/2025', '01/09/2025']],
  ['de-DE', '05.–09.01.2025', ['05.01.2025', '09.01.2025']],
])('a pasted range may name its month and year once: %s %s', async (locale, text, shown) => {
  const { inputs, state } = mountPicker(DateRangeField, { locale });
  inputs[0].focus();
  await paste(text);
  expect(await state()).toEqual([...shown, start, 'idle']);
});
