import { focusedField } from '@fieldwright/harness/focused-field';
import { enter, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame } from '@fieldwright/harness/stage';
import { check } from '@fieldwright/validators';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as fw from '../index.ts';
import { inForm } from '../controls/choice/in-form.test-kit.tsx';

const options = ['a', 'b', 'c'];

/** The field's timers run only when the test says so. */
function holdTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

describe('an app that stores 0 for no value', () => {
  test.each([
    ['-3', -3],
    ['.5', 0.5],
  ])('gets %s as typed', async (keys, value) => {
    const { held } = focusedField(fw.NumberField, { start: 7, accept: (next) => next ?? 0 });
    await enter('Field', keys);
    expect(await held()).toBe(value);
  });

  test('may do so late', async () => {
    holdTimers();
    const field = (value) => <fw.NumberField label="A" value={value} onChange={() => {}} />;
    const { input, render } = mount(field(7));
    await enter('A', '-');
    render(field(0));
    await type('3');
    expect(input.value).toBe('-3');
  });

  test('has its 0 shown once the empty field is left', async () => {
    const { input } = focusedField(fw.NumberField, { start: 7, accept: (next) => next ?? 0 });
    await enter('Field', '');
    expect(input.value).toBe('');
    input.blur();
    await expect.poll(() => input.value).toBe('0');
  });

  test('can still replace unfinished text with a new value', async () => {
    let set;
    function App() {
      const [value, setValue] = useState(0);
      set = setValue;
      return <fw.NumberField label="A" value={value} onChange={(next) => setValue(next ?? 0)} />;
    }
    const { input } = mount(<App />);
    await enter('A', '5');
    await enter('A', '0');
    await enter('A', '-');
    set(42);
    await expect.poll(() => input.value).toBe('42');
  });
});

describe('an app whose state follows late', () => {
  test('keeps text through Tab and a second visit', async () => {
    holdTimers();
    const field = (value) => <fw.TextField label="A" name="field" value={value} onChange={() => {}} />;
    const { input, update } = inForm(field(''));
    await enter('A', 'one');
    input.blur();
    vi.advanceTimersByTime(1400);
    input.focus();
    await press('End');
    await type(' t');
    update(field('one'));
    await type('wo');
    expect(input.value).toBe('one two');
  });

  describe.each([
    ['NumberField', {}, 1, '2', 12, ['12']],
    ['Checkbox', {}, false, 'Space', true, ['true']],
    ['Switch', {}, true, 'Space', false, []],
    ['CheckboxGroup', { options }, ['b'], 'Space', ['a', 'b'], ['a', 'b']],
    ['RadioGroup', { options }, 'a', 'ArrowDown', 'b', ['b']],
    ['SelectField', { options }, 'a', 'c', 'c', ['c']],
    ['Slider', {}, 30, 'ArrowUp', 31, ['31']],
  ])('%s', (name, props, from, key, to, sent) => {
    const Field = fw[name];
    const field = (value) => <Field label="A" name="field" {...props} value={value} onChange={() => {}} />;

    async function edited() {
      holdTimers();
      const made = inForm(field(from));
      const before = made.entries();
      const control = made.form.querySelector('input, select');
      control.focus();
      if (control.type === 'text') await press('End');
      await press(key);
      control.blur();
      document.activeElement.blur();
      return { ...made, before };
    }

    test('holds a submit back until the echo comes, and then sends what is on screen', async () => {
      const { form, submitted, entries, update } = await edited();
      vi.advanceTimersByTime(1500);
      update(field(from));
      form.requestSubmit();
      expect([submitted.mock.calls, entries()]).toEqual([[], sent]);
      update(field(to));
      await vi.runAllTimersAsync();
      expect([submitted.mock.calls, entries()]).toEqual([[[sent]], sent]);
    });

    test('shows the app’s value if no echo ever comes', async () => {
      const { entries, before } = await edited();
      vi.runAllTimers();
      await expect.poll(entries).toEqual(before);
    });
  });

  test('an app that saves in onCommit has the new text sent meanwhile', async () => {
    holdTimers();
    const { input, entries } = inForm(<fw.NumberField label="A" name="field" value={1} onCommit={() => {}} />);
    await enter('A', '25');
    input.blur();
    vi.advanceTimersByTime(800);
    expect([input.value, entries()]).toEqual(['25', ['25']]);
  });

  test('an app that has only onCommit can empty the field at once', async () => {
    const { input } = mount(<fw.TextField label="A" value="" onCommit={() => {}} />);
    await enter('A', 'tag\n');
    await nextFrame();
    expect(input.value).toBe('');
  });
});

describe('another format', () => {
  const money = (currency, props) => <fw.CurrencyField label="A" name="field" currency={currency} {...props} />;

  test.each([
    ['while it is typed', () => {}],
    ['after its commit', () => document.activeElement.blur()],
  ])('does not round an amount %s, and going back restores it', async (_, finish) => {
    const { input, form, submitted, message, update } = inForm(money('USD'));
    await enter('A', '12.50');
    finish();
    update(money('JPY'));
    await expect.poll(message).toBe('This no longer fits the field. Enter it again');
    form.requestSubmit();
    expect([input.value, submitted.mock.calls]).toEqual(['$12.50', []]);
    if (document.activeElement === input) await enter('A', '12');
    update(money('USD'));
    form.requestSubmit();
    expect([input.value, submitted.mock.calls]).toEqual(['$12.00', [[['12']]]]);
  });

  test('that is taken back gives the amount back', async () => {
    const { input, entries, message, update } = inForm(money('USD'));
    await enter('A', '12.50\n');
    update(money('JPY'));
    update(money('EUR'));
    expect([input.value, entries(), message()]).toEqual(['€12.50', ['12.5'], '']);
  });

  test('does not round what Escape or undo brings back', async () => {
    const { input, entries, update } = inForm(money('USD'));
    await enter('A', '12.50\n');
    await enter('A', '7');
    update(money('JPY'));
    expect([input.value, entries()]).toEqual(['¥7', ['7']]);
    await press('Escape');
    expect([input.value, entries()]).toEqual(['$12.50', ['']]);
  });

  test.each([12.5, '12.50'])('does not round the app’s %j either', (value) => {
    const props = { value, valueAs: typeof value === 'string' ? 'decimal' : 'number' };
    const { input, entries, message, update } = inForm(money('USD', props));
    update(money('JPY', props));
    expect([input.value, entries(), message()]).toEqual([
      '$12.50',
      [''],
      'This no longer fits the field. Enter it again',
    ]);
    update(money('JPY', { ...props, value: 4.6 }));
    expect([input.value, entries(), message()]).toEqual(['¥5', ['4.6'], '']);
  });

  test('may round the app’s value in a field that nobody could mend', () => {
    const { input, entries, message, update } = inForm(money('USD', { value: 12.5, readOnly: true }));
    update(money('JPY', { value: 12.5, readOnly: true }));
    expect([input.value, entries(), message()]).toEqual(['¥13', ['12.5'], '']);
  });
});

test.each([
  ['DateField', new Date(0), '1970-01-01T00:00:00.000Z', 'an ISO date string'],
  ['DateField', 0, '0', 'an ISO date string'],
  ['TimeField', new Date(0), '1970-01-01T00:00:00.000Z', 'a time string'],
  ['NumberField', new Date(0), '1970-01-01T00:00:00.000Z', 'a number'],
  ['NumberField', '1,5', '1,5', 'a number'],
])('%s shows %j with an error, sends nothing, and names the type it takes', async (name, value, shown, expected) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const Field = fw[name];
  const { input, form, entries, message, submitted } = inForm(<Field label="A" name="field" defaultValue={value} />);
  form.requestSubmit();
  expect([input.value, message(), entries(), submitted.mock.calls]).toEqual([
    shown,
    'This value cannot be used. Enter it again',
    [''],
    [],
  ]);
  expect(warn.mock.lastCall[0]).toContain(`Give it ${expected}`);
  await enter('A', '');
  form.requestSubmit();
  expect(submitted.mock.calls).toEqual([[['']]]);
});

test.each([
  ['NumberField', 5, 10, 20, '20', '10'],
  ['DateField', '2025-01-01', '2025-06-30', '2025-07-01', '07/01/2025', '06/30/2025'],
  ['TimeField', '08:00', '17:00', '18:00', '6:00\u00a0PM', '5:00\u00a0PM'],
  ['Slider', 5, 10, 20, '20', '10'],
])('%s whose min passes its max shows an error until they part', async (name, min, max, past, ...shown) => {
  const Field = fw[name];
  const field = (least) => <Field label="A" name="field" min={least} max={max} defaultValue={max} />;
  const { form, submitted, message, update } = inForm(field(min));
  update(field(past));
  form.requestSubmit();
  expect([message(), submitted.mock.calls]).toEqual([
    `Nothing can be entered: the minimum, ${shown[0]}, is past the maximum, ${shown[1]}`,
    [],
  ]);
  update(field(min));
  form.requestSubmit();
  expect([message(), submitted.mock.calls]).toEqual(['', [[[String(max)]]]]);
});

test('a text field shows a Date, and names the type it takes', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(mount(<fw.TextField label="A" value={new Date(0)} />).input.value).toBe(String(new Date(0)));
  expect(warn.mock.lastCall[0]).toContain('Give it a string');
});

test('a slider takes null for a bound, and shows an error for a Date', () => {
  const { input, message } = inForm(<fw.Slider label="A" min={null} value={new Date(50)} />);
  expect([input.min, message()]).toEqual(['0', 'This value cannot be used. Enter it again']);
});

test('any other bad option still throws', () => {
  vi.mocked(console.error).mockImplementation(() => {});
  onTestFinished(() => void vi.mocked(console.error).mockReset());
  expect(() => serverHtml(<fw.DateField label="A" min="soon" max="2025-01-01" />)).toThrow('"min"');
  vi.mocked(console.error).mockClear();
});

test.each([
  ['the field', false],
  ['the app', true],
])('a key parses once and validates once when %s holds the value', async (_, controlled) => {
  const parse = vi.fn((text) => ({ status: 'valid', value: text }));
  const [format, isFine] = [{ parse, format: String }, vi.fn(() => true)];
  const rules = [check(isFine)];
  function App() {
    const [value, setValue] = useState(null);
    return <fw.DataField label="A" format={format} rules={rules} {...(controlled && { value, onChange: setValue })} />;
  }
  const { input } = mount(<App />);
  await enter('A', 'abcde');
  await says('A', '');
  expect([input.value, parse.mock.calls.length, isFine.mock.calls.length]).toEqual(['abcde', 5, 5]);
});
