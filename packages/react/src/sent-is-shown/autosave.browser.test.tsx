import { click, enter, field, says, slowCheck, summary } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, screenOf, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { check, trim } from '@fieldwright/validators';
import { useEffect, useRef, useState, version } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Checkbox, CurrencyField, DateField, ErrorSummary, NumberField, TextArea, TextField } from '../index.ts';

/** A form whose handler records the form's data beside the app's state. With `inEffect`, each change submits it. */
function autosaving(Field, props = {}, { inEffect = false, others = null } = {}) {
  const sent = [];
  function App() {
    const [value, setValue] = useState(null);
    const form = useRef(null);
    useEffect(() => void (inEffect && value !== null && form.current.requestSubmit()), [value]);
    const onSubmit = (event) => (event.preventDefault(), sent.push([new FormData(form.current).get('a'), value]));
    return (
      <form ref={form} onSubmit={onSubmit}>
        <Field label="A" name="a" value={value} onChange={setValue} {...props} />
        {others}
        <button>Send</button>
      </form>
    );
  }
  const { input } = mount(<App />);
  input.focus();
  const save = () => nextFrame().then(() => input.form.requestSubmit());
  return { input, sent, save };
}

describe.each([
  ['a number', CurrencyField, { currency: 'USD' }, '12.5', '$12.5|', ['12.5', 12.5]],
  ['a held-back number', NumberField, { commit: 'blur' }, '12.05', '12.05|', ['12.05', 12.05]],
  ['a clamped number', NumberField, { min: 10, outOfRange: 'clamp' }, '15', '15|', ['15', 15]],
  ['reverting text', NumberField, { invalidText: 'revert' }, '-3', '-3|', ['-3', -3]],
  ['trimmed text', TextField, { rules: [trim()] }, 'two words', 'two words|', ['two words', 'two words']],
  ['a date', DateField, {}, '1/31/1985', '01/31/1985|', ['1985-01-31', '1985-01-31']],
])('%s', (_, Field, props, keys, shown, last) => {
  test('is typed as meant although a timer submits after every key', async () => {
    const { input, sent, save } = autosaving(Field, props);
    for (const key of keys) await type(key).then(save);
    expect([screenOf(input), sent.at(-1)]).toEqual([shown, last]);
  });

  test('is typed as meant although an effect submits, and React does not warn', async () => {
    const { input, sent, save } = autosaving(Field, props, { inEffect: true, others: <ErrorSummary /> });
    for (const key of keys) await type(key).then(nextFrame);
    await save();
    expect([screenOf(input), sent.at(-1)]).toEqual([shown, last]);
  });
});

test.each([false, true])(
  'what rules make of the text is sent, and shown at blur (in an effect: %s)',
  async (inEffect) => {
    const onCommit = vi.fn();
    const { input, sent, save } = autosaving(TextField, { rules: [trim()], onCommit }, { inEffect });
    await type('two ');
    await save();
    expect([input.value, sent.at(-1)]).toEqual(['two ', ['two', 'two']]);
    expect(sent.filter(([data, state]) => data !== state)).toEqual([]);
    onCommit.mockClear();
    input.blur();
    expect([input.value, onCommit.mock.calls]).toEqual(['two', []]);
  },
);

test('a check that answers late does not rewrite the text either', async () => {
  const { ask, answer } = slowCheck();
  const { input, sent, save } = autosaving(TextField, { rules: [trim(), check(ask)] });
  await type('two ');
  await save();
  await answer(true);
  expect([input.value, sent]).toEqual(['two ', [['two', 'two']]]);
});

test.each([
  ['a field', <TextField key="b" label="B" required />],
  ['the summary', [<ErrorSummary key="s" />, <TextField key="b" label="B" required />]],
  ['a native input', [<input key="n" required />, <TextField key="b" label="B" required />]],
])('a script’s submit that fails does not give %s focus', async (_, others) => {
  const { input, sent, save } = autosaving(TextField, {}, { others });
  await type('a');
  await save();
  await says('B', 'Complete this field');
  expect([sent, document.activeElement]).toEqual([[], input]);
});

test('a click that leaves focus in the field, as a tap does on iOS, is still the person’s submit', async () => {
  const { input } = autosaving(CurrencyField, { currency: 'USD' }, { others: <TextField label="B" required /> });
  const button = input.form.querySelector('button');
  button.addEventListener('mousedown', (event) => event.preventDefault());
  await type('12.');
  await userEvent.click(button);
  expect([input.value, document.activeElement]).toEqual(['$12.00', field('B')]);
});

test('Enter is the person’s submit, and moves focus to the summary', async () => {
  autosaving(TextField, {}, { others: [<ErrorSummary key="s" />, <TextField key="b" label="B" required />] });
  await enter('A', 'a');
  await press('Enter');
  expect(document.activeElement).toBe(summary());
});

describe('a submit from a handler of the app’s', () => {
  function saving(Field, handlersOf, formHandlersOf = () => ({})) {
    const sent = [];
    function App() {
      const [value, setValue] = useState(null);
      const form = useRef(null);
      const save = () => form.current.requestSubmit();
      return (
        <form ref={form} onSubmit={(event) => (event.preventDefault(), sent.push(value))} {...formHandlersOf(save)}>
          <Field label="A" value={value} onChange={setValue} {...handlersOf(save, setValue)} />
        </form>
      );
    }
    mount(<App />);
    return sent;
  }

  test.each([
    ['onChange', (save, set) => ({ onChange: (value) => (set(value), save()) }), ['a', 'ab']],
    ['onCommit', (save, set) => ({ onChange: undefined, onCommit: (value) => (set(value), save()) }), ['ab']],
  ])('in %s finds the new text in the app’s state', async (_, handlersOf, expected) => {
    const sent = saving(TextField, handlersOf);
    await enter('A', 'ab');
    field('A').blur();
    expect(sent).toEqual(expected);
  });

  test('in the form’s onChange finds a tick in the app’s state', async () => {
    const sent = saving(
      Checkbox,
      () => ({}),
      (save) => ({ onChange: save }),
    );
    await userEvent.click(field('A'));
    expect(sent).toEqual([true]);
  });

  test.each(['onBlur', 'onChange'])('in the form’s %s leaves focus to the person', async (handler) => {
    mount(
      <form {...{ [handler]: (event) => event.currentTarget.requestSubmit() }}>
        <TextField label="Required" required />
        <TextField label="A" defaultValue="a" clearable />
        <TextField label="B" />
      </form>,
    );
    field('A').focus();
    await click('Clear');
    expect(document.activeElement).toBe(field('A'));
    await press('Tab');
    expect(document.activeElement).toBe(field('B'));
  });
});

test('an effect in a component that renders alone submits without a warning', async () => {
  let save;
  function Autosave() {
    const [count, setCount] = useState(0);
    save = () => setCount(count + 1);
    useEffect(() => void (count && field('A').form.requestSubmit()), [count]);
    return null;
  }
  const others = [<Autosave key="a" />, <ErrorSummary key="s" />];
  const { sent } = autosaving(NumberField, { onCommit: () => {} }, { others });
  await type('12.');
  save();
  await expect.poll(() => sent).toEqual([['12', 12]]);
});

test.runIf(version >= '19')('the reset after an autosave’s action leaves the caret where it is', async () => {
  function App() {
    const [value, setValue] = useState('');
    return (
      <form action={async () => {}}>
        <TextArea label="A" value={value} onChange={setValue} />
      </form>
    );
  }
  const { render } = mount(<App />);
  field('A').focus();
  for (const key of 'abc') {
    await type(key);
    const reset = new Promise((done) => field('A').form.addEventListener('reset', done, { once: true }));
    field('A').form.requestSubmit();
    await reset.then(nextFrame);
    render(<App />);
  }
  expect(screenOf(field('A'))).toBe('abc|');
});

test('with commit="blur", Escape goes back to a value that the app gave after an autosave', async () => {
  const form = (value) => (
    <form onSubmit={(event) => event.preventDefault()}>
      <NumberField label="A" name="a" commit="blur" value={value} onChange={() => {}} />
    </form>
  );
  const { input, render } = mount(form(null));
  input.focus();
  await type('75');
  input.form.requestSubmit();
  await type('0');
  render(form(12));
  await type('3');
  await press('Escape');
  expect([input.value, new FormData(input.form).get('a')]).toEqual(['12', '12']);
});
