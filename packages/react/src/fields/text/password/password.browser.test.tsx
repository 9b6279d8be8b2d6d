import { press, screenOf, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { FieldProvider, PasswordField } from '@fieldwright/react';
import { password } from '@fieldwright/validators';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

const toggle = () => page.getByRole('button', { name: /password/ }).click();

test('showing and hiding keep focus, caret and selection', async () => {
  const onBlur = vi.fn();
  const { input } = inForm(<PasswordField label="Label" onBlur={onBlur} />);
  input.focus();
  await type('secret');
  await press('ArrowLeft', 'ArrowLeft');
  await toggle();
  await nextFrame();
  expect([input.type, screenOf(input)]).toEqual(['text', 'secr|et']);
  await type('X');
  await press('Shift+ArrowLeft');
  await toggle();
  await nextFrame();
  expect([input.type, screenOf(input), input.matches(':focus'), onBlur.mock.calls]).toEqual([
    'password',
    'secr[X]et',
    true,
    [],
  ]);
});

test("it is hidden again before the app's submit handler", async () => {
  const { form, input, submitted } = inForm(<PasswordField label="Label" name="field" defaultValue="secret" />);
  submitted.mockImplementation(() => input.type);
  await toggle();
  form.requestSubmit();
  expect([submitted.mock.calls, submitted.mock.results[0].value]).toEqual([[[['secret']]], 'password']);
  await expect.element(page.getByRole('button', { name: 'Show password' })).toBeVisible();
});

test('the password is never in the markup, through typing, errors, reveal and reset', async () => {
  const { form, input } = inForm(
    <FieldProvider defaults={{ invalidText: 'clear', invalidKeys: 'allow' }}>
      <PasswordField label="Label" name="field" defaultValue="zebra" maxLength={6} rules={[password()]} />
      <button type="reset">Reset</button>
    </FieldProvider>,
  );
  input.focus();
  await press('End');
  await type('123');
  await press('Enter');
  await toggle();
  expect([input.value, form.outerHTML.includes('zebra')]).toEqual(['zebra123', false]);
  await page.getByText('Reset').click();
  await nextFrame();
  expect([input.value, input.type, form.outerHTML.includes('zebra')]).toEqual(['zebra', 'password', false]);
});

test('a reset straight after Enter shows the default password', async () => {
  const { form, input } = inForm(<PasswordField label="Label" name="field" defaultValue="zebra" />);
  input.focus();
  await press('Enter');
  form.reset();
  await nextFrame();
  expect([input.value, new FormData(form).get('field')]).toEqual(['zebra', 'zebra']);
});

test('a reset button leaves the default that the app answers with on screen', async () => {
  function App() {
    const [value, setValue] = useState('');
    return (
      <>
        <PasswordField label="Label" name="field" value={value} onChange={(next) => setValue(next || 'none')} />
        <button type="reset">Reset</button>
      </>
    );
  }
  const { form, input } = inForm(<App />);
  input.focus();
  await type('zebra');
  form.querySelector('[type=reset]').focus();
  await press('Enter');
  await nextFrame();
  await expect.poll(() => input.value).toBe('none');
});

test('the checklist follows each key before any error shows', async () => {
  const { input, message } = inForm(<PasswordField label="Label" rules={[password({ digit: true })]} />);
  input.focus();
  await type('a1');
  expect([descriptionOf(input), message(), input.autocomplete]).toEqual([
    'Use 8 characters or more (to do)Use at least 1 digit (done)',
    '',
    'new-password',
  ]);
});

test('Caps Lock is pointed out while the field has focus', async () => {
  const { input, message } = inForm(<PasswordField label="Label" />);
  input.focus();
  // The browser's test protocol has no Caps Lock modifier.
  input.dispatchEvent(new KeyboardEvent('keyup', { key: 'CapsLock', modifierCapsLock: true }));
  await expect.poll(message).toBe('Caps Lock is on');
  input.blur();
  await expect.poll(message).toBe('');
});
