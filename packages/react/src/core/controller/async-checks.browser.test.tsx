import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { TextField } from '@fieldwright/react';
import { check, required, trim, warn } from '@fieldwright/validators';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { append, mountForm, shownBy, slowServer } from './form.test-kit.tsx';

const NEVER = 1e6;

/** A controlled field, whose inline rules are made afresh on every key. */
function setUp(
  options = {},
  rulesOf = (ask) => [trim(), check((...args) => ask(...args), { message: 'Taken', ...options })],
) {
  const { calls, ask } = slowServer();
  function Username() {
    const [value, setValue] = useState('');
    return <TextField label="Name" name="name" value={value} onChange={setValue} rules={rulesOf(ask)} showValid />;
  }
  const made = mountForm(<Username />);
  return { ...made, calls, input: made.inputs[0] };
}

test('a slow answer for an earlier value is discarded', async () => {
  const { input, calls } = setUp();
  await append(input, 'ab');
  await press('Tab');
  expect([calls.map(({ value }) => value), calls[0].signal.aborted, shownBy(input)]).toEqual([
    ['a', 'ab'],
    true,
    'checking',
  ]);
  await calls[1].answer(true);
  await calls[0].answer(false);
  expect(shownBy(input)).toBe('valid');
});

test('a submit skips the debounce, waits, calls the check once and sends the transformed value', async () => {
  const { input, calls, sent } = setUp({ debounce: NEVER });
  await append(input, ' ada ');
  expect(calls).toEqual([]);
  await press('Enter', 'Enter');
  expect(sent).toEqual([]);
  await calls[0].answer(true);
  expect([sent, calls.length, input.value]).toEqual([[{ name: 'ada' }], 1, 'ada']);
});

test('a submit calls an async schema once', async () => {
  const schemaOf = (ask) => [{ '~standard': { version: 1, vendor: 'test', validate: (value) => ask(value) } }];
  const { calls, sent, submit } = setUp({}, schemaOf);
  await submit();
  await calls[0].answer({ value: '' });
  expect([sent.length, calls.length]).toEqual([1, 1]);
});

test('a check that refuses stops the waiting submit, and its field gets focus', async () => {
  const { input, calls, sent, submit } = setUp({ debounce: NEVER });
  await append(input, 'ada');
  await submit();
  await calls[0].answer(false);
  expect([sent, shownBy(input), document.activeElement]).toEqual([[], 'error: Taken', input]);
});

test.each([true, false])('after a reset, the answer %s brings no error and no submit', async (verdict) => {
  const { input, calls, sent, form } = setUp({ debounce: NEVER });
  await append(input, 'ada');
  await press('Enter');
  form.reset();
  await calls[0].answer(verdict);
  expect([sent, shownBy(input), input.value, calls[0].signal.aborted]).toEqual([[], 'idle', '', true]);
});

test('an edit gives a waiting submit up, and is debounced again', async () => {
  const { input, calls, sent } = setUp({ debounce: NEVER });
  await append(input, 'ada');
  await press('Enter');
  await append(input, 'm');
  await calls[0].answer(true);
  expect([sent, calls.length]).toEqual([[], 1]);
});

test('a check that rejects says so, and each submit tries it once more', async () => {
  const { input, calls, sent, submit } = setUp({ debounce: NEVER });
  await append(input, 'ada');
  for (const attempt of [0, 1]) {
    await submit();
    await calls[attempt].answer(new Error('down'));
    expect([sent, calls.length, shownBy(input)]).toEqual([
      [],
      attempt + 1,
      'error: This could not be checked. Try again',
    ]);
  }
  await submit();
  await calls[2].answer(true);
  expect(sent).toEqual([{ name: 'ada' }]);
});

test('a submit waits for the checks of every field', async () => {
  const { calls, ask } = slowServer();
  const { sent, submit } = mountForm(
    ['a', 'b'].map((name) => (
      <TextField key={name} label={name} name={name} defaultValue={name} rules={[check(ask)]} />
    )),
  );
  await submit();
  await calls[1].answer(true);
  expect(sent).toEqual([]);
  await calls[0].answer(true);
  expect([sent.length, calls.length]).toEqual([1, 2]);
});

test('a submit does not wait for ever on a field that has gone', async () => {
  const { calls, ask } = slowServer();
  const { sent, submit, render } = mountForm(<TextField label="Name" defaultValue="ada" rules={[check(ask)]} />);
  await submit();
  render(null);
  await calls[0].answer(false);
  await submit();
  expect([sent.length, calls[0].signal.aborted]).toEqual([1, true]);
});

test('a pending warning blocks nothing, and shows when it arrives', async () => {
  const { input, calls, sent } = setUp({}, (ask) => [required(), warn(check(ask, 'Unusual'))]);
  await append(input, 'a');
  await press('Enter');
  await nextFrame();
  expect(sent).toHaveLength(1);
  await calls[0].answer(false);
  expect([shownBy(input), sent.length]).toEqual(['warning: Unusual', 1]);
});
