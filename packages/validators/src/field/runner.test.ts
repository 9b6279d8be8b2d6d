import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  all,
  anyOf,
  check,
  defineRule,
  each,
  minLength,
  password,
  required,
  sameAs,
  transform,
  trim,
  validator,
  warn,
  when,
} from '../index.ts';
import { createRunner, dependenciesOf, isRequired, passwordChecklist } from '../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A runner whose rules are made afresh for each run, around a server that answers when told to. */
function setUp(rulesOf = (ask) => [trim(), minLength(2), check((value, context) => ask(value, context))]) {
  const calls = [];
  const ask = (value, context) =>
    new Promise((resolve, reject) => calls.push({ value, signal: context?.signal, resolve, reject }));
  const onSettle = vi.fn();
  const runner = createRunner(onSettle);
  const run = (value, { now, values } = {}) => {
    const result = runner.run(rulesOf(ask), value, { values }, now);
    return result ? (result.issues?.[0].code ?? (result.warnings.length ? 'warned' : 'ok')) : 'pending';
  };
  return { calls, onSettle, runner, run };
}
const debounced = (ask) => [check(ask, { debounce: 300 })];

test('an async check is called once for a value, however often the rules run', async () => {
  const { run, calls, onSettle } = setUp();
  expect([run('ab'), run('ab '), run('ab', { now: true })]).toEqual(['pending', 'pending', 'pending']);
  calls[0].resolve(false);
  await tick();
  expect([run('ab'), run('ab', { now: true }), calls.length, onSettle.mock.calls.length]).toEqual([
    'invalid',
    'invalid',
    1,
    1,
  ]);
});

test('an answer for an earlier value is discarded, even if it comes last', async () => {
  const { run, calls, onSettle } = setUp();
  run('ab');
  run('abc');
  calls[1].resolve(true);
  calls[0].resolve(false);
  await tick();
  expect([run('abc'), calls[0].signal.aborted, calls[1].signal.aborted, onSettle.mock.calls.length]).toEqual([
    'ok',
    true,
    false,
    1,
  ]);
});

test.each([
  ['an earlier rule fails', ({ run }) => run('a')],
  ['the runner is cancelled', ({ runner }) => runner.cancel()],
])('a check is aborted when %s', async (_, interrupt) => {
  const made = setUp();
  made.run('ab');
  interrupt(made);
  made.calls[0].reject(new Error('aborted'));
  await tick();
  expect(made.calls[0].signal.aborted).toBe(true);
  expect(made.onSettle).not.toHaveBeenCalled();
});

test('debounce restarts for a new value only, and a submit cuts it short', async () => {
  const { run, calls } = setUp(debounced);
  run('a');
  await tick(200);
  run('ab');
  await tick(200);
  run('ab');
  await tick(100);
  run('abc');
  run('abc', { now: true });
  expect(calls.map(({ value }) => value)).toEqual(['ab', 'abc']);
  await tick(1000);
  run('abcd');
  expect(calls).toHaveLength(2);
});

test('a check that failed to answer is tried once more by each submit', async () => {
  const { run, calls } = setUp();
  run('ab');
  calls[0].reject(new Error('down'));
  await tick();
  expect([run('ab'), run('ab', { now: true })]).toEqual(['check-failed', 'pending']);
  calls[1].reject(new Error('down'));
  await tick();
  expect([run('ab', { now: true }), calls.length]).toEqual(['check-failed', 2]);
  expect([run('ab', { now: true }), calls.length]).toEqual(['pending', 3]);
});

test('a throw after a debounce is an issue too', async () => {
  const { run } = setUp(() =>
    debounced(() => {
      throw new Error('bug');
    }),
  );
  run('a');
  await tick(300);
  expect(run('a')).toBe('check-failed');
});

test('a check runs again when a field that it depends on changes, even in place', () => {
  const { run, calls } = setUp((ask) => [check(ask, { dependsOn: ['address'] })]);
  const values = { address: { zip: '1' }, other: 1 };
  run('a', { values });
  run('a', { values: { address: { zip: '1' }, other: 2 } });
  expect(calls).toHaveLength(1);
  values.address.zip = '2';
  run('a', { values });
  expect(calls).toHaveLength(2);
});

test("one check does not inherit another's answer by taking its place", async () => {
  let rules = [check(async () => true)];
  const { run } = setUp(() => rules);
  run('a');
  await tick();
  rules = [check(async () => false)];
  expect(run('a')).toBe('pending');
});

test.each([
  ['a transform that makes a new instance', (ask) => [transform((text) => new URL(text)), check(ask)]],
  ['inline params', (ask) => [defineRule({ code: 'a', message: 'b', test: ask })({ list: [/a/], pick: () => 1 })]],
  ['an inline schema', (ask) => [{ '~standard': { validate: (value) => ask().then(() => ({ value })) } }]],
])('%s does not restart a check', async (_, rulesOf) => {
  const { run, calls } = setUp(rulesOf);
  run('a:b');
  calls[0].resolve(true);
  await tick();
  expect([run('a:b'), calls.length]).toEqual(['ok', 1]);
});

test('a pending warning holds nothing up', async () => {
  const { run, calls } = setUp((ask) => [warn(check(ask))]);
  expect(run('a', { now: true })).toBe('ok');
  calls[0].resolve(false);
  await tick();
  expect(run('a')).toBe('warned');
});

test('only a required() that always applies marks the field', () => {
  const rules = [
    validator(all(required())),
    when(true, required()),
    warn(required()),
    anyOf(required()),
    each(required()),
    false,
  ];
  expect(rules.map((rule) => isRequired([rule]))).toEqual([true, false, false, false, false, false]);
});

test('dependencies are found at any depth', () => {
  expect(dependenciesOf([sameAs('a'), when('b', warn(check(() => true, { dependsOn: ['c', 'a'] })))])).toEqual([
    'a',
    'b',
    'c',
  ]);
});

test("a password's checklist has every requirement", () => {
  expect(passwordChecklist([validator(password({ digit: true }))], '1')).toMatchObject([
    { issue: { message: 'Use 8 characters or more' }, met: false },
    { issue: { message: 'Use at least 1 digit' }, met: true },
  ]);
  expect(passwordChecklist([required()], '')).toBeUndefined();
});
