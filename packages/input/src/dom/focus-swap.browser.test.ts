import { press, screenOf } from '@fieldwright/harness/person';
import { stage } from '@fieldwright/harness/stage';
import { attach } from '@fieldwright/input';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';

const hour = {
  format: (value) => `${value}:00h`,
  editText: String,
  parse: (text) => ({ status: 'valid', value: Number(text) }),
};

test.each([
  ['Tab', '[10]', (input) => (input.previousSibling.focus(), press('Tab'))],
  ['select()', '[10]', (input) => (input.select(), input.focus())],
  ['a caret set earlier', '1|0', (input) => (input.setSelectionRange(1, 1), input.focus())],
  ['a click behind the text', '10|', (input) => userEvent.click(input)],
])('when %s brings focus, the text for editing is %s', async (_, screen, focus) => {
  const input = stage('<button>Before</button><input>').querySelector('input');
  onTestFinished(attach(input, hour, { value: 10 }).detach);
  await focus(input);
  expect(screenOf(input)).toBe(screen);
});
