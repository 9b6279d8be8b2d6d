import { paste, press, screenOf, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { CurrencyField, NumberField, TextArea, TextField } from '@fieldwright/react';
import {
  between,
  check,
  digits,
  enforce,
  letters,
  max,
  maxLength,
  minLength,
  pattern,
  uppercase,
  validator,
  when,
} from '@fieldwright/validators';
import { expect, test, vi } from 'vitest';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';
import { owned } from '../../parts/listbox/listbox.test-kit.tsx';

test.each([
  [TextField, [minLength(3), enforce(letters())], 'a1', 'a|', 'Use only letters'],
  [TextArea, [enforce(maxLength(2, 'Two at most'))], 'abc', 'ab|', 'Two at most'],
  [TextField, [validator(uppercase(), enforce(pattern(/^[A-C]*$/, 'A to C')))], 'abd', 'ab|', 'A to C'],
  [TextField, [enforce(check((text) => !text.includes(' '), 'No spaces'))], 'a ', 'a|', 'No spaces'],
  [NumberField, [enforce(between(10, 50))], '157', '15|', 'Enter 50 or less'],
  [TextField, [when(true, enforce(digits()))], '1a', '1|', 'Use only digits'],
])('%#: the key that would break the rule is refused, with its message', async (Field, rules, keys, screen, text) => {
  const { form, message } = inForm(<Field label="Field" rules={rules} />);
  const control = form.querySelector<HTMLInputElement>('.fw-control');
  control.focus();
  await type(keys);
  await expect.poll(message).toContain(text);
  expect(screenOf(control)).toBe(screen);
});

test('a paste is refused whole, and stops the next submit once', async () => {
  const { input, send, submitted } = owned(CurrencyField, { currency: 'USD', rules: [enforce(max(100))] });
  await type('5');
  await paste('000');
  expect(input.value).toBe('$5');
  await send();
  expect(submitted).not.toHaveBeenCalled();
  await send();
  expect(submitted.mock.calls).toEqual([[['5']]]);
});

test('a value from the app that breaks the rule has its error, and can be mended', async () => {
  const { input, send, message, held } = owned(TextField, { start: 'a1', rules: [enforce(letters())] });
  await send();
  expect(message()).toBe('Use only letters');
  input.focus();
  await press('End');
  await type('b');
  await press('ArrowLeft', 'Backspace');
  expect(held()).toBe('ab');
});

test('a rule that does not apply refuses nothing, and no other check is called for a key', async () => {
  const isFree = vi.fn(async () => true);
  const { held } = owned(TextField, { validateOn: 'submit', rules: [check(isFree), when(false, enforce(digits()))] });
  await type('ab');
  await nextFrame();
  expect([held(), isFree.mock.calls]).toEqual(['ab', []]);
});
