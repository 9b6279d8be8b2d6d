import { cardNumberFormat, currencyFormat, dateFormat, numberFormat, textFormat } from '@fieldwright/formatters';
import { phoneFormat } from '@fieldwright/formatters/phone';
import { confirm, press, screenOf } from '@fieldwright/harness/person';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { attached } from '../attached.test-kit.ts';
import { forced, go, prefixesOf, reopen, spell, tap, tapBackspace } from './touch-keyboard.test-kit.ts';

const formats = {
  number: numberFormat(),
  usd: currencyFormat({ currency: 'USD' }),
  till: currencyFormat({ currency: 'USD', entry: 'centsFirst' }),
  date: dateFormat(),
  card: cardNumberFormat(),
  phone: phoneFormat({ country: 'US' }),
  text: textFormat(),
  capitals: textFormat({ case: 'upper', maxLength: 8 }),
};

/** A field that has focus and shows a screen such as `1,|234`. */
function showing(name, screen, options = {}) {
  const field = attached(formats[name], { value: formats[name].parse(screen.replace('|', '')).value, ...options });
  field.input.setSelectionRange(screen.indexOf('|'), screen.indexOf('|'));
  expect(screenOf(field.input)).toBe(screen);
  return field;
}

describe.each([
  ['number', '1234.5', '1,234.5', 1234.5],
  ['till', '3456', '$34.56', 34.56],
  ['date', '01312025', '01/31/2025', '2025-01-31'],
  ['card', '378282246310005', '3782 822463 10005', '378282246310005'],
  ['phone', '2125550123', '(212) 555-0123', '+12125550123'],
  ['text', 'hello', 'hello', 'hello'],
  ['capitals', 'abc', 'ABC', 'ABC'],
])('%s: %s', (name, keys, shown, value) => {
  test.each([
    ['keys with no name', () => tap(keys)],
    [
      'one composition for each key',
      async () => {
        for (const key of keys) await spell(key).then(() => confirm(key));
      },
    ],
    [
      'edits that cannot be cancelled',
      (input) => [...keys].forEach((key) => forced('insertText', input.selectionEnd, input.selectionEnd, key)),
    ],
  ])('by %s', async (_, enter) => {
    const { input, handle } = attached(formats[name]);
    await enter(input);
    expect([screenOf(input), handle.value]).toEqual([`${shown}|`, value]);
  });

  test('by a composition that lasts until blur, with a slip that Backspace mends', async () => {
    const { input, handle } = attached(formats[name]);
    await spell(...prefixesOf(keys), `${keys}x`, keys);
    expect([input.value, handle.value]).toEqual([keys, value]);
    input.blur();
    expect([input.value, handle.value]).toEqual([shown, value]);
  });

  test.each([
    ['Go', () => go(keys)],
    ['a tap', (form) => userEvent.click(form.querySelector('button'))],
  ])('by a composition that lasts until a submit by %s', async (_, submit) => {
    const { form, input, submitted } = attached(formats[name], { commit: 'blur' });
    await spell(keys.slice(0, 2), keys);
    await submit(form);
    expect([input.value, submitted.mock.calls]).toEqual([shown, [[String(value)]]]);
  });

  test('a submit by script sends what is being composed, and leaves it alone', async () => {
    const { form, input, submitted } = attached(formats[name], { commit: 'blur' });
    await spell(keys.slice(0, 2), keys);
    form.requestSubmit();
    expect([input.value, submitted.mock.calls]).toEqual([keys, [[String(value)]]]);
    input.blur();
    expect(input.value).toBe(shown);
  });

  test('reopening the text and leaving is no edit', async () => {
    const { input, onChange } = showing(name, `${shown.slice(0, 2)}|${shown.slice(2)}`);
    await reopen();
    input.setSelectionRange(shown.length, shown.length);
    input.blur();
    expect([input.value, onChange.mock.calls]).toEqual([shown, []]);
  });

  test('a value from the app takes the place of an open composition', async () => {
    const { input, handle } = attached(formats[name]);
    await spell(keys);
    handle.value = null;
    expect(input.value).toBe('');
    await tap(keys);
    expect([input.value, handle.value]).toEqual([shown, value]);
  });
});

test.each([
  ['number', '1,|234'],
  ['date', '01/|31/2025'],
  ['card', '4111 |1111 1111 1111'],
  ['phone', '(212) |555-0123'],
  ['text', 'a |b'],
])('%s: Android’s Backspace on %s does what the key does', async (name, from) => {
  const tapped = showing(name, from).input;
  await tapBackspace();
  const screen = screenOf(tapped);
  const pressed = showing(name, from).input;
  await press('Backspace');
  expect(screen).toBe(screenOf(pressed));
});

test.each([
  ['number', '1,234|', '1,2345', '12,345|'],
  ['number', '1,234|', '1,23', '123|'],
  ['number', '12|3,456', '1293,456', '1,29|3,456'],
  ['number', '123,456|', '1293,456', '1,29|3,456'],
  ['usd', '$1|,234.50', '$10,234.50', '$10,234.50|'],
  ['date', '01/31|/2025', '01/30/2025', '01/30/2025|'],
  ['date', '01/31/2025|', '01/31/202', '01/31/202|'],
  ['card', '4111 1111 1111 1111|', '4111 111 1111 1111', '4111| 1111 1111 111'],
  ['phone', '(212) 555-0123|', '(212) 555-0199', '(212) 555-0199|'],
  ['text', 'he|llo', 'hallo', 'hallo|'],
  ['capitals', 'AB|', 'ABc', 'ABC|'],
])('%s: %s, composed again as %s, is %s', async (name, from, composed, to) => {
  const { input } = showing(name, from);
  await reopen();
  await spell(composed);
  await confirm(composed);
  expect(screenOf(input)).toBe(to);
});

test.each([
  ['number', '12.5|', 0, 4, '12,500', '12,500|'],
  ['number', '1,234|', 0, 5, '1,5', '1.5|'],
  ['date', '01/31/2025|', 0, 10, '01/3/2026', '01/03/2026|'],
  ['card', '|', 0, 0, '4111111111111111', '4111 1111 1111 1111|'],
  ['phone', '(212) 555-0123|', 0, 14, '+33639980000', '+33 6 39 98 00 00|'],
  ['text', 'teh| end', 0, 3, 'the', 'the| end'],
])('%s: %s, with a suggestion from %i to %i of %s, is %s', async (name, from, start, end, text, to) => {
  const { input } = showing(name, from);
  forced('insertReplacementText', start, end, text);
  expect(screenOf(input)).toBe(to);
  await press('ControlOrMeta+z');
  expect(input.value).toBe(from.replace('|', ''));
});

test('a composition goes on from the digits before it', async () => {
  const { handle } = showing('number', '12|');
  await spell(...prefixesOf(',500'));
  await confirm(',500');
  expect(handle.value).toBe(12500);
});

test.each([
  ['number', '12|', '345x', 'not-a-number'],
  ['capitals', 'AB|', 'cdefghi', 'too-long'],
])('%s: %s and a composed %s stays with its error, and stops the submit', async (name, from, composed, code) => {
  const { input, submitted, message } = showing(name, from);
  await spell(composed);
  await go(composed);
  expect([input.value, submitted.mock.calls, message()]).toEqual([from.replace('|', composed), [], code]);
});

test('a composed key that is refused at blur is still announced', async () => {
  const { input, message } = showing('number', '12|', { invalidKeys: 'refuse' });
  await spell('x');
  input.blur();
  expect([input.value, message()]).toEqual(['12', expect.any(String)]);
});

test('a composition goes on after a submit by script', async () => {
  const { form, input, handle } = attached(formats.text);
  await spell('he');
  form.requestSubmit();
  await spell('hel', 'hello');
  await confirm('hello');
  expect([screenOf(input), handle.value]).toEqual(['hello|', 'hello']);
});

test('a reset ends a composition', async () => {
  const { form, input, handle } = attached(formats.text, { commit: 'blur' });
  await spell('old');
  form.reset();
  await tap('n');
  input.blur();
  expect([input.value, handle.value]).toEqual(['n', 'n']);
});

test('an app that rewrites each value does not cut a composition short', async () => {
  const field = attached(formats.text, { onChange: (value) => field.handle.setValue(value.toUpperCase()) });
  await spell('a', 'ab');
  expect(field.input.value).toBe('ab');
  await confirm('ab');
  expect([field.input.value, field.handle.value]).toEqual(['AB', 'AB']);
});

test('an undo that cannot be cancelled takes one step of the field’s own history', async () => {
  const { input } = showing('number', '123|');
  await tap('45');
  forced('historyUndo', 0, input.value.length, 'what the browser remembers');
  expect(screenOf(input)).toBe('1,234|');
});
