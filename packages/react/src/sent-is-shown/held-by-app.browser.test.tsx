import { button, enter, field } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { shownBy } from '../core/controller/form.test-kit.tsx';
import {
  Checkbox,
  ColorField,
  CurrencyField,
  EditableList,
  fieldsOf,
  NumberField,
  TagsField,
  TextField,
} from '../index.ts';

// At each submit that goes through, the app holds the value of what is on screen.

const NOT_ACCEPTED = 'idle: What you entered was not accepted. Check this field';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

/** The harness's `click` waits for a timer, and these tests hold the timers. */
const click = (name) => userEvent.click(button(name));

async function pass(milliseconds) {
  flushSync(() => vi.advanceTimersByTime(milliseconds));
  await vi.advanceTimersByTimeAsync(1);
}

/** `answer` is the app's `onChange`. Each submit records the form's entries beside the app's state. */
function app(Field, start, answer, props = {}) {
  const sent = [];
  let set;
  function App() {
    const [value, setValue] = useState(start);
    set = setValue;
    const onSubmit = (event) => (event.preventDefault(), sent.push([new FormData(event.target).getAll('a'), value]));
    return (
      <form onSubmit={onSubmit}>
        <Field label="A" name="a" {...props} value={value} onChange={(next) => answer(next, setValue)} />
        <button>Send</button>
        <button formNoValidate>Keep</button>
      </form>
    );
  }
  const { input } = mount(<App />);
  return { input, sent, give: (value) => flushSync(() => set(value)) };
}

function debounced(delay) {
  let timer;
  return (value, set) => (clearTimeout(timer), (timer = setTimeout(set, delay, value)));
}

const clampToTen = (value, set) => set(value && Math.min(value, 10));

describe.each([
  ['a click', () => click('Send')],
  ['Enter', () => press('Enter')],
])('a submit by %s', (_, submit) => {
  test.each([
    ['clamps', NumberField, null, clampToTen, {}, '105', '10', 10],
    ['clamps at commit', NumberField, null, clampToTen, { commit: 'blur' }, '105', '10', 10],
    ['cuts a text short', TextField, '', (text, set) => set(text.slice(0, 3)), {}, 'abcde', 'abc', 'abc'],
    ['stores a default', NumberField, 7, (value, set) => set(value ?? 0), {}, '', '0', 0],
  ])('stops once if the app %s, and shows its value', async (_, Field, start, answer, props, keys, text, held) => {
    const { input, sent } = app(Field, start, answer, props);
    await enter('A', keys);
    await pass(3000);
    await submit();
    await expect.poll(() => [input.value, shownBy(input), sent]).toEqual([text, NOT_ACCEPTED, []]);
    input.focus();
    await submit();
    expect(sent).toEqual([[[text], held]]);
  });

  test('stays synchronous for an app that has taken the value', async () => {
    const { sent } = app(TextField, '', (text, set) => set(text.toUpperCase()));
    await enter('A', 'abc');
    await submit();
    expect(sent).toEqual([[['ABC'], 'ABC']]);
  });

  test('waits for an echo that may still come, and stops when none does', async () => {
    const { input, sent } = app(NumberField, null, clampToTen);
    await enter('A', '105');
    await submit();
    await pass(1000);
    expect([input.value, sent]).toEqual(['105', []]);
    await pass(2000);
    expect([input.value, shownBy(input), sent]).toEqual(['10', NOT_ACCEPTED, []]);
  });
});

test('an autosave of a value that the app did not take stops, and leaves the text alone', async () => {
  const { input, sent } = app(NumberField, null, clampToTen);
  await enter('A', '105');
  await pass(3000);
  input.form.requestSubmit();
  await expect.poll(() => [input.value, shownBy(input), sent]).toEqual(['105', NOT_ACCEPTED, []]);
});

test('a first tick that the app refuses is not sent', async () => {
  const { input, sent } = app(Checkbox, false, () => {});
  await userEvent.click(input);
  await click('Send');
  await pass(3000);
  expect([input.checked, shownBy(input), sent]).toEqual([false, NOT_ACCEPTED, []]);
  await click('Send');
  expect(sent).toEqual([[[], false]]);
});

describe('a slow app', () => {
  test.each([1, 2])('that takes the first %i keys at once has all of them sent', async (count) => {
    const later = debounced(2000);
    const { input, sent } = app(NumberField, null, (value, set) => (count-- > 0 ? set(value) : later(value, set)));
    await enter('A', '1500');
    await press('Tab');
    await pass(10);
    await click('Send');
    expect(sent).toEqual([]);
    await pass(2000);
    expect([input.value, shownBy(input), sent]).toEqual(['1,500', 'idle', [[['1500'], 1500]]]);
  });

  test('that clears at once loses no text', async () => {
    const later = debounced(1000);
    const { input } = app(NumberField, 50, (value, set) => (value === null ? set(value) : later(value, set)));
    for (const keys of ['', '7', '', '75']) await enter('A', keys);
    await press('Tab');
    await pass(500);
    expect(input.value).toBe('75');
  });

  test('is waited for by a button that skips the rules, and by fieldsOf', async () => {
    const { input, sent } = app(NumberField, null, debounced(1000));
    await enter('A', '5');
    await click('Keep');
    await pass(1000);
    expect(sent).toEqual([[['5'], 5]]);
    await enter('A', '6');
    const done = vi.fn();
    fieldsOf(input.form).validate().then(done);
    await pass(500);
    expect(done).not.toHaveBeenCalled();
    await pass(500);
    expect(done).toHaveBeenCalledWith(true);
  });

  test('that sorts its tags loses none', async () => {
    const { sent } = app(TagsField, [], (tags, set) => setTimeout(set, 1000, tags.toSorted()));
    field('A').focus();
    for (const keys of ['d,', 'c,', 'b,', 'a,']) await type(keys).then(() => pass(450));
    await click('Send');
    await pass(1000);
    const all = ['a', 'b', 'c', 'd'];
    expect(sent).toEqual([[all, all]]);
  });

  test.each([
    [TextField, '', (text) => text.toLowerCase(), 'Ann.Roe@x', ['ann.roe@x']],
    [TagsField, [], (tags) => tags.map((tag) => tag.toLowerCase()), 'A,B,C,D,', ['a', 'b', 'c', 'd']],
  ])('that tidies what it is given loses no key (%#)', async (Field, start, tidy, keys, entries) => {
    const { input, sent } = app(Field, start, (value, set) => setTimeout(set, 500, tidy(value)));
    input.focus();
    for (const key of keys) await type(key).then(() => pass(200));
    await pass(500);
    await click('Send');
    expect(sent.map(([data]) => data)).toEqual([entries]);
  });

  test('loses no key in an EditableList', async () => {
    const { input, sent } = app(EditableList, [{ id: 1, text: '' }], (rows, set) => setTimeout(set, 300, rows));
    input.focus();
    for (const key of 'milk') await type(key).then(() => pass(200));
    await click('Send');
    await pass(300);
    expect(sent).toEqual([[['milk'], [{ id: 1, text: 'milk' }]]]);
  });
});

test.each([
  ['a number as a string', CurrencyField, { currency: 'USD' }, String, '125.50', '125.5'],
  ['a colour in capitals', ColorField, {}, (color) => color?.toUpperCase(), '#12a456', '#12a456'],
])('an app that stores %s has echoed it', async (_, Field, props, respell, keys, entry) => {
  const { sent } = app(Field, null, (value, set) => set(value && respell(value)), props);
  await enter('A', `${keys}\n`);
  expect(sent.map(([data]) => data)).toEqual([[entry]]);
});

describe('another record', () => {
  test('is not taken for a slow app’s tidied echo', async () => {
    const { input, give } = app(TextField, '', () => {});
    await enter('A', 'abc');
    give('A b');
    expect(input.value).toBe('A b');
  });

  test.each([
    ['a text that was cleared and typed', () => {}, ['', '75']],
    ['unfinished text', (value, set) => value !== null && set(value), ['-']],
  ])('replaces %s, and Escape does not bring the last one back', async (_, answer, entries) => {
    const { input, sent, give } = app(NumberField, 50, answer);
    for (const keys of entries) await enter('A', keys);
    give(900);
    await press('Escape', 'Enter');
    expect([input.value, sent]).toEqual(['900', [[['900'], 900]]]);
  });

  test.each([
    [[], ['x']],
    [['a'], ['x']],
    [
      ['a', 'b'],
      ['a', 'x'],
    ],
  ])('takes half a tag away when %j becomes %j', async (first, second) => {
    const { sent, give } = app(TagsField, first, (tags, set) => set(tags));
    await enter('A', 'hal');
    give(second);
    await click('Send');
    expect(sent).toEqual([[second, second]]);
  });
});

test('an EditableList follows its form’s reset', async () => {
  const { input } = mount(
    <form>
      <EditableList label="A" name="a" defaultValue={[{ id: 1, text: 'tea' }]} />
    </form>,
  );
  input.focus();
  await press('End');
  await type('s\nmilk');
  flushSync(() => input.form.reset());
  expect(new FormData(input.form).getAll('a')).toEqual(['tea']);
});
