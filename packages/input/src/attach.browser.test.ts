import { currencyFormat, numberFormat, textFormat } from '@fieldwright/formatters';
import { autofill, composing, confirm, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { stage } from '@fieldwright/harness/stage';
import { attach } from '@fieldwright/input';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { attached } from './attached.test-kit.ts';
import { editingCases, playSteps } from './editing-cases.test-kit.ts';

const usd = currencyFormat({ currency: 'USD' });

test.each(editingCases)('$id', async ({ steps, value, text, start = null, ...options }) => {
  const format = options.currency ? currencyFormat(options) : numberFormat({ maximumFractionDigits: 6, ...options });
  const { input, handle, message } = attached(format, { value: start });
  await playSteps(input, steps);
  if (text !== undefined) expect(input.value).toBe(text);
  input.blur();
  if (value === 'refused')
    expect([[null, start].includes(handle.value), message()]).toEqual([true, expect.any(String)]);
  else expect([handle.value, message()]).toEqual([value, undefined]);
});

test('the handle reads and sets the value, changes the format and detaches', async () => {
  const { input, handle, onChange } = attached(usd, {}, 'value="1234.5" inputmode="decimal"');
  expect([handle.value, input.value, input.inputMode]).toEqual([1234.5, '$1,234.50', 'decimal']);
  handle.value = 2000;
  handle.setFormat(numberFormat({ locale: 'de-DE' }));
  expect(input.value).toBe('2.000');
  handle.detach();
  await type('x');
  expect([input.value, onChange.mock.calls]).toEqual(['2.000x', []]);
});

test('an input that cannot hold text is refused', () => {
  expect(() => attach(stage('<input type="number">').querySelector('input'), usd)).toThrow('type="number"');
});

describe('IME', () => {
  test('the text is left alone while a provisional value is reported', async () => {
    const { input, handle } = attached(usd);
    await composing('１２３４');
    expect([input.value, handle.value]).toEqual(['１２３４', 1234]);
    await confirm('１２３４');
    expect(screenOf(input)).toBe('$1,234|');
  });

  test('a composition that lasts until blur is committed', async () => {
    const { input, handle } = attached(usd);
    await composing('1234');
    input.blur();
    expect([input.value, handle.value]).toEqual(['$1,234.00', 1234]);
  });

  test('a composition that the format cannot use goes in, with its message at once', async () => {
    const { input, handle, message } = attached(numberFormat(), { value: 12 });
    await composing('あ');
    await confirm('あ');
    expect([screenOf(input), handle.value, message()]).toEqual(['12あ|', null, 'not-a-number']);
  });

  test.each([
    ['refused', () => confirm('あ')],
    ['cancelled', () => composing('')],
  ])('a %s composition gives text and value back', async (_, end) => {
    const { input, handle } = attached(numberFormat(), { value: 12, invalidKeys: 'refuse' });
    await composing('あ');
    await end();
    expect([screenOf(input), handle.value]).toEqual(['12|', 12]);
  });
});

test('a paste is read from the clipboard, so a line break does not become a group sign', async () => {
  const { input, message } = attached(usd);
  await paste('12\n345');
  expect([input.value, message()]).toEqual(['', 'not-a-number']);
});

test('autofill replaces the whole text, and what cannot be read stays with its error', () => {
  const { input, handle, message } = attached(usd, { value: 5 });
  input.blur();
  autofill(input, 'n/a');
  expect([input.value, handle.value, message()]).toEqual(['n/a', null, 'not-a-number']);
});

test('an e-mail input, which has no selection, keeps its caret', async () => {
  const { handle } = attached(textFormat(), {}, 'type="email"');
  await type('a@c');
  await press('ArrowLeft');
  await type('b');
  await paste('.');
  expect(handle.value).toBe('a@b.c');
});

test('the wheel is ignored unless it is asked for', () => {
  const turn = ({ input, handle }) => (input.dispatchEvent(new WheelEvent('wheel', { deltaY: -1 })), handle.value);
  expect([turn(attached(usd, { value: 1 })), turn(attached(usd, { value: 1, wheel: true }))]).toEqual([1, 2]);
});

describe('in a form', () => {
  test('Enter submits the plain value', async () => {
    const { submitted } = attached(usd, { commit: 'blur' });
    await type('1234.5\n');
    expect(submitted.mock.calls).toEqual([['1234.5']]);
  });

  test('text that gives no value cancels the submit', async () => {
    const { submitted, message, input } = attached(usd);
    await type('1-2\n');
    expect([submitted.mock.calls, message(), input.ariaInvalid]).toEqual([[], 'not-a-number', 'true']);
  });

  test.each([
    ['Enter', () => press('Enter')],
    ['a click', (form) => userEvent.click(form.querySelector('button'))],
  ])('a clamp stops the submit by %s that caused it, and not the next', async (_, submit) => {
    const { form, submitted, message } = attached(numberFormat({ max: 40, outOfRange: 'clamp' }));
    await type('72');
    await submit(form);
    expect([submitted.mock.calls, message()]).toEqual([[], 'clamped']);
    await submit(form);
    expect(submitted.mock.calls).toEqual([['40']]);
  });

  test('a submit by script does not clamp text that is being typed, and is stopped', async () => {
    const { form, submitted, message, input } = attached(numberFormat({ min: 10, outOfRange: 'clamp' }));
    await type('1');
    form.requestSubmit();
    expect([submitted.mock.calls, message(), input.value]).toEqual([[], 'too-small', '1']);
    await type('5');
    form.requestSubmit();
    expect(submitted.mock.calls).toEqual([['15']]);
  });

  test('a refused paste stops the next submit once, unless an edit comes first', async () => {
    const { submitted, message } = attached(usd, { value: 5 });
    await paste('n/a');
    await press('Enter');
    expect([submitted.mock.calls, message()]).toEqual([[], 'not-a-number']);
    await press('Enter');
    await paste('n/a');
    await press('Home');
    await type('1\n');
    expect(submitted.mock.calls).toEqual([['5'], ['15']]);
  });

  test('checkValidity knows of text that gives no value, and shows nothing', async () => {
    const { form, message } = attached(usd);
    await type('-');
    expect([form.checkValidity(), message()]).toEqual([false, undefined]);
    await type('1');
    expect([form.checkValidity(), form.noValidate]).toEqual([true, false]);
  });

  test('a reset returns to the first value, and forgets the draft', async () => {
    const { form, input, handle } = attached(usd, {}, 'value="1234.5"');
    await press('Backspace', 'Backspace');
    form.reset();
    await press('ControlOrMeta+z');
    expect([input.value, handle.value]).toEqual(['$1,234.50', 1234.5]);
  });
});
