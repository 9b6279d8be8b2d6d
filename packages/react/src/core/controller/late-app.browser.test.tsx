import { paste, press, type } from '@fieldwright/harness/person';
import { CurrencyField, NumberField, Switch, TimeField } from '@fieldwright/react';
import { Suspense, useState } from 'react';
import { flushSync } from 'react-dom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { mountForm, shownBy } from './form.test-kit.tsx';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

const pass = (milliseconds) => flushSync(() => vi.advanceTimersByTime(milliseconds));

function Suspend({ suspended }) {
  if (suspended) throw new Promise(() => {});
  return null;
}

/** A focused field, whose app echoes only when the test says so. */
function withLateApp(Field, start) {
  const tree = (value, suspended) => (
    <Suspense>
      <Field label="Field" name="field" value={value} onChange={() => {}} />
      <Suspend suspended={suspended} />
    </Suspense>
  );
  const { form, inputs, render } = mountForm(tree(start, false));
  inputs[0].focus();
  return { form, input: inputs[0], echo: (value, suspended = false) => (render(tree(value, suspended)), pass(10)) };
}

test('a late echo that follows a commit does not make the app look prompt', async () => {
  const { input, echo } = withLateApp(Switch, false);
  await press('Space', 'Space');
  input.blur();
  echo(true);
  expect(input.checked).toBe(false);
});

test('the blur after an autosave still waits for a late app', async () => {
  const { form, input, echo } = withLateApp(NumberField, null);
  await type('123');
  echo(1);
  form.requestSubmit();
  input.blur();
  echo(12);
  expect(input.value).toBe('123');
  pass(3000);
  expect(input.value).toBe('12');
});

test('an echo that only respells the value of the app retires the emissions before it', async () => {
  const { input, echo } = withLateApp((props) => <TimeField {...props} seconds hour12={false} />, '09:05');
  for (const time of ['21:30:00', '09:05:00']) {
    input.select();
    await paste(time);
  }
  echo('09:05:00');
  echo('21:30:00');
  expect(input.value).toBe('21:30:00');
});

test('a field that is suspended does not give up on an echo that cannot reach it', async () => {
  const { form, input, echo } = withLateApp(NumberField, null);
  await type('5');
  input.blur();
  echo(5, true);
  pass(3000);
  expect(new FormData(form).get('field')).toBe('5');
  echo(5);
  expect(input.value).toBe('5');
});

test('an echo that reaches a field as it is shown does not make the app look prompt', async () => {
  const { form, input, echo } = withLateApp(NumberField, null);
  await type('5');
  echo(null, true);
  form.reset();
  echo(5);
  expect(input.value).toBe('');
});

test('a value that the app refused goes when the field is shown again', async () => {
  const { input, echo } = withLateApp(NumberField, 1);
  await press('End');
  await type('5');
  input.blur();
  echo(1, true);
  pass(3000);
  echo(1);
  expect(input.value).toBe('1');
});

test.each([
  ['NumberField', NumberField, 0, '-3', '-3'],
  ['CurrencyField', CurrencyField, 0, '.5', '0.5'],
  ['TimeField', TimeField, '00:00', '930p', '21:30'],
])(
  '%s: an app that starts with null and stores a default leaves the keys alone',
  async (_, Field, fallback, keys, sent) => {
    function App() {
      const [value, setValue] = useState(null);
      const more = Field === CurrencyField && { currency: 'USD' };
      return (
        <Field label="Field" name="field" {...more} value={value} onChange={(next) => setValue(next ?? fallback)} />
      );
    }
    const { form, inputs } = mountForm(<App />);
    inputs[0].focus();
    await type(keys);
    expect(new FormData(form).get('field')).toBe(sent);
  },
);

test('a field that was cleared still says so when the app puts its default there', async () => {
  function App() {
    const [value, setValue] = useState(1);
    return <NumberField label="Field" invalidText="clear" value={value} onChange={(next) => setValue(next ?? 0)} />;
  }
  const [input] = mountForm(<App />).inputs;
  input.select();
  await type('x');
  flushSync(() => input.blur());
  pass(10);
  expect([input.value, shownBy(input)]).toEqual(['0', 'idle: “x” could not be used, so it was cleared']);
});

test('a new value replaces unreadable text that was committed, also in an app that stores a default', async () => {
  let give;
  function App() {
    const [value, setValue] = useState(1);
    give = setValue;
    return <NumberField label="Field" value={value} onChange={(next) => setValue(next ?? 0)} />;
  }
  const { form, inputs } = mountForm(<App />);
  inputs[0].select();
  await type('-');
  flushSync(() => form.requestSubmit());
  flushSync(() => inputs[0].blur());
  pass(10);
  flushSync(() => give(42));
  expect(inputs[0].value).toBe('42');
});
