import { focusedField } from '@fieldwright/harness/focused-field';
import { mount } from '@fieldwright/harness/mount';
import { autofill, compose, composing, confirm, paste, press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { OtpField } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

/** The slots as drawn: `_` is an empty one, and brackets mark those that the selection is in. */
async function slotsIn(container: Element): Promise<string> {
  await nextFrame();
  const slots = [...container.querySelectorAll('.fw-slot')];
  const drawn = slots.map((slot) =>
    (slot.matches('[data-active]') ? '[$]' : '$').replace('$', slot.textContent || '_'),
  );
  return drawn.join('').replaceAll('][', '');
}

test.each([
  ['typed', type],
  ['pasted', paste],
  ['composed', compose],
  ['autofilled', (text: string) => autofill(document.activeElement as HTMLInputElement, text)],
])('123-456 and 123 456 are a whole code when %s', async (_, enter) => {
  for (const text of ['123-456', '123 456']) {
    const onComplete = vi.fn();
    const { input, held } = focusedField(OtpField, { onComplete });
    await enter(text);
    await press('Tab');
    expect([await held(), input.value, onComplete.mock.calls]).toEqual(['123456', '123456', [['123456']]]);
  }
});

test('one real input is drawn as slots, which follow its selection', async () => {
  const { container, input } = focusedField(OtpField, { length: 4 });
  expect([container.querySelectorAll('input').length, input.getAttribute('autocomplete')]).toEqual([
    1,
    'one-time-code',
  ]);
  await type('12');
  expect(await slotsIn(container)).toBe('12[_]_');
  await press('ArrowLeft');
  expect(await slotsIn(container)).toBe('1[2]__');
  await press('ControlOrMeta+a');
  expect(await slotsIn(container)).toBe('[12]__');
  await composing('98');
  expect(await slotsIn(container)).toBe('98[_]_');
  await confirm('98');
});

test.each(['ltr', 'rtl'])('on an %s page, a click picks a slot and a key replaces its digit', async (dir) => {
  const { container, input, held } = focusedField(OtpField, { start: '123456' }, dir);
  for (const [index, across] of [
    [0, 0.8],
    [2, 0.2],
    [5, 0.2],
  ] as const) {
    const slot = container.querySelectorAll('.fw-slot')[index]!.getBoundingClientRect();
    const x = slot.x + slot.width * across - input.getBoundingClientRect().x;
    await userEvent.click(input, { position: { x, y: 10 } });
    await type('0');
  }
  expect(await held()).toBe('020450');
});

test('a whole code replaces a part of one, and a longer text is refused, not cut', async () => {
  const { input, held, said } = focusedField(OtpField);
  await type('99');
  await paste('1234567');
  expect([input.value, await said()]).toEqual(['99', 'Use 6 characters or fewerNothing was pasted']);
  await paste('123456');
  expect(await held()).toBe('123456');
});

test('autofilled text that is too long for the slots is shown whole', async () => {
  const { container, input, held } = focusedField(OtpField);
  autofill(input, '12345678');
  expect([await held(), await slotsIn(container), input.value]).toEqual([null, '', '12345678']);
  expect(input).toHaveFocus();
});

test('onComplete is silent for a value from the app, and hears the same code again once it was cleared', async () => {
  const onComplete = vi.fn();
  const field = (value: string | null) => <OtpField label="Code" value={value} onComplete={onComplete} />;
  const { input, render } = mount(field('123456'));
  render(field(null));
  await nextFrame();
  expect(onComplete).not.toHaveBeenCalled();
  input.focus();
  await paste('123456');
  expect(onComplete.mock.calls).toEqual([['123456']]);
});

test.each(['live', 'blur'] as const)('with commit="%s", onComplete can submit the form', async (commit) => {
  const sent = vi.fn();
  const { input } = mount(
    <form onSubmit={(event) => (event.preventDefault(), sent(new FormData(event.currentTarget).get('code')))}>
      <OtpField label="Code" name="code" commit={commit} onComplete={() => input.form!.requestSubmit()} />
    </form>,
  );
  input.focus();
  await type('123456');
  await nextFrame();
  expect(sent.mock.calls).toEqual([['123456']]);
});

test('a letter takes a slot and says why, but a key past the last slot is refused', async () => {
  const { input, held, said } = focusedField(OtpField);
  await type('12x456');
  expect([input.value, await held(), await said()]).toEqual(['12x456', null, '“x” cannot be used here']);
  await press('Home', 'ArrowRight', 'ArrowRight');
  await type('3');
  await press('End');
  await type('7');
  expect([input.value, await held(), await said()]).toEqual([
    '123456',
    '123456',
    'Use 6 characters or fewer“7” was left out',
  ]);
});

test('a code that was too long is read once the field has enough slots', async () => {
  const field = (length) => (
    <form>
      <OtpField label="Code" name="code" length={length} invalidKeys="allow" />
    </form>
  );
  const { input, render } = mount(field(4));
  input.focus();
  await paste('123-456');
  expect([input.value, new FormData(input.form).get('code')]).toEqual(['123-456', '']);
  render(field(6));
  await nextFrame();
  expect([input.value, new FormData(input.form).get('code')]).toEqual(['123456', '123456']);
});
