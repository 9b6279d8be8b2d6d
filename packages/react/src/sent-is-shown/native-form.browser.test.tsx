import { click, enter, field, says, slowCheck } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { paste, press, screenOf, type } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { check, min, minLength, sameAs } from '@fieldwright/validators';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as fw from '../index.ts';
import { inForm } from '../controls/choice/in-form.test-kit.tsx';
import { PhoneField } from '../phone.ts';

const { CheckboxGroup, CurrencyField, fieldsOf, NumberField, SelectField, TextField } = fw;
const send = <button key="send">Send</button>;

describe('an e-mail field', () => {
  const email = (props) => inForm(<TextField label="A" name="field" type="email" {...props} />);

  test.each([
    ['a@straße.example', 'a@straße.example'],
    ['a@bücher.example ', 'a@bücher.example'],
  ])('holds and sends "%s" as shown', async (text, value) => {
    const onChange = vi.fn();
    const { input, submitted } = email({ onChange });
    await enter('A', `${text}\n`);
    expect([input.value, onChange.mock.lastCall[0], submitted.mock.calls]).toEqual([value, value, [[[value]]]]);
  });

  test('keeps the caret when it changes the case, and asks for the e-mail keyboard', async () => {
    const { input } = email({ case: 'lower' });
    await enter('A', 'a@d');
    await press('ArrowLeft');
    await type('BC');
    expect([screenOf(input), input.inputMode]).toEqual(['a@bc|d', 'email']);
  });
});

test('a form’s onChange hears of a paste, a step, an undo and Clear, with its data current', async () => {
  const heard = [];
  const { container } = mount(
    <form onChange={({ currentTarget }) => heard.push(new FormData(currentTarget).get('a'))}>
      <CurrencyField label="A" name="a" currency="USD" commit="blur" clearable steppers />
    </form>,
  );
  await enter('A', '1');
  await paste('200');
  await press('ArrowUp', 'ControlOrMeta+z');
  await click('Clear');
  field('A').blur();
  container.querySelector('[aria-label=Increase]').click();
  expect(heard).toEqual(['1', '1200', '1201', '1200', '', '1']);
});

describe('checkValidity', () => {
  test.each([
    ['unreadable text', <NumberField key="f" label="A" />, '-'],
    ['a rule', <NumberField key="f" label="A" rules={[min(5)]} validateOn="submit" />, '1'],
    ['a check that answers at once', <TextField key="f" label="A" rules={[check(() => false)]} />, 'a'],
    ['required, untouched', <TextField key="f" label="A" required />],
    ['a required group', <CheckboxGroup key="f" label="A" options={['x']} required />],
  ])('is false for %s, which shows nothing until a submit, and then no bubble', async (_, control, keys) => {
    const { form, input, message, submitted } = inForm([control, send]);
    if (keys) await enter('A', keys);
    const focused = document.activeElement;
    expect(form.checkValidity()).toBe(false);
    await nextFrame();
    expect([message(), document.activeElement, input.getAttribute('aria-invalid')]).toEqual(['', focused, 'false']);

    const bubbles = [];
    input.addEventListener('invalid', (event) => bubbles.push(!event.defaultPrevented));
    await click('Send');
    expect([submitted.mock.calls, bubbles, document.activeElement]).toEqual([[], [false], input]);
    expect([message() !== '', input.getAttribute('aria-invalid') === 'false']).toEqual([true, false]);
  });

  test('follows the text and other fields, and starts no check', async () => {
    const { ask } = slowCheck();
    const { form } = inForm([
      <TextField key="a" label="A" name="a" rules={[minLength(2)]} />,
      <TextField key="b" label="B" defaultValue="ab" rules={[sameAs('a'), check(ask)]} />,
    ]);
    await enter('A', 'a');
    expect([field('A').validity.valid, field('B').validity.valid]).toEqual([false, false]);
    await type('b');
    expect([form.checkValidity(), form.noValidate, ask.mock.calls]).toEqual([true, false, []]);
  });

  test('leaves the browser to validate other controls', async () => {
    const { form, submitted } = inForm([
      <input key="n" aria-label="Native" required />,
      <TextField key="a" label="A" required />,
      send,
    ]);
    await click('Send');
    await says('A', 'Complete this field');
    expect(document.activeElement).toBe(field('Native'));
    await enter('A', 'a');
    form.requestSubmit();
    expect(submitted).not.toHaveBeenCalled();
    await enter('Native', 'n\n');
    expect(submitted).toHaveBeenCalledOnce();
  });
});

test('a failed submit opens the details around the first invalid field', async () => {
  inForm([
    <details key="d">
      <details>
        <TextField label="A" required />
      </details>
    </details>,
    send,
  ]);
  await click('Send');
  expect([document.querySelectorAll('details[open]').length, document.activeElement]).toEqual([2, field('A')]);
});

test('the details open too when a summary takes focus', async () => {
  inForm([
    <fw.ErrorSummary key="s" />,
    <details key="d">
      <TextField label="A" required />
    </details>,
    send,
  ]);
  await click('Send');
  expect(document.querySelector('details').open).toBe(true);
});

test('a reset whose event the app stops from bubbling still resets screen and data', async () => {
  const { input } = mount(
    <form onReset={(event) => event.stopPropagation()}>
      <NumberField label="A" name="a" defaultValue={1} />
    </form>,
  );
  await enter('A', '25');
  input.form.reset();
  await nextFrame();
  expect([input.value, new FormData(input.form).get('a')]).toEqual(['1', '1']);
});

test('under noValidate, checkValidity knows of a bad e-mail address, which stops no submit', async () => {
  const { form, submitted } = inForm(<TextField label="A" name="field" type="email" />);
  form.noValidate = true;
  await enter('A', 'nope\n');
  expect([form.checkValidity(), submitted.mock.calls]).toEqual([false, [[['nope']]]]);
});

test('an optional select whose value was withdrawn can be emptied', async () => {
  const { form, submitted } = inForm(<SelectField label="A" name="field" options={['a']} defaultValue="gone" />);
  const select = form.querySelector('select');
  expect([select.selectedOptions[0].text, select.selectedIndex > 0]).toEqual(['', true]);
  await userEvent.selectOptions(select, select.options[0]);
  await nextFrame();
  form.requestSubmit();
  expect(submitted.mock.calls).toEqual([[['']]]);
});

test.each([
  ['the form', (form) => form.reset()],
  ['fieldsOf', (form) => fieldsOf(form).reset()],
])('a reset by %s also resets a phone’s picked country', async (_, reset) => {
  const { form } = inForm(<PhoneField label="A" country="US" countryPicker={['US', 'DE']} />);
  const select = form.querySelector('select');
  await userEvent.selectOptions(select, select.querySelector('[value=DE]'));
  reset(form);
  await expect.poll(() => select.value).toBe('US');
});

describe('fieldsOf', () => {
  const under = (children) => {
    const { container } = mount(children);
    return fieldsOf(container);
  };

  test('validates only the fields under its element, focuses the first invalid one, and resets', async () => {
    mount(<TextField label="Outside" required />);
    const fields = under([<NumberField key="a" label="A" />, <NumberField key="b" label="B" />]);
    await enter('A', '-');
    await enter('B', '-');
    expect([await fields.validate(), document.activeElement]).toEqual([false, field('B')]);
    fields.focusInvalid();
    expect(document.activeElement).toBe(field('A'));
    fields.reset();
    expect([field('A').value, field('B').value, await fields.validate()]).toEqual(['', '', true]);
  });

  test('commit hands a held-back value over', async () => {
    const onChange = vi.fn();
    const fields = under(<NumberField label="A" commit="blur" onChange={onChange} />);
    await enter('A', '12.');
    fields.commit();
    expect([onChange.mock.lastCall[0], field('A').value]).toEqual([12, '12.']);
  });

  test('waits for a check, and gives up if the person edits meanwhile', async () => {
    const { ask, answer } = slowCheck();
    const fields = under(<TextField label="A" defaultValue="a" rules={[check(ask)]} />);
    const givenUp = fields.validate();
    await enter('A', 'b');
    const awaited = fields.validate();
    await answer(true);
    expect([await givenUp, await awaited]).toEqual([false, true]);
  });

  test('a field that is disabled while its check is awaited still counts', async () => {
    const { ask, answer } = slowCheck();
    const tree = (busy) => <TextField label="A" defaultValue="a" rules={[check(ask)]} disabled={busy} />;
    const { container, render } = mount(tree(false));
    const verdict = fieldsOf(container).validate();
    render(tree(true));
    await answer(false);
    expect(await verdict).toBe(false);
  });

  test('reset returns to a record that the app has loaded, even in the same click', async () => {
    function App() {
      const [value, setValue] = useState(1);
      const reset = ({ currentTarget }) => fieldsOf(currentTarget.parentElement).reset();
      return (
        <div>
          <NumberField label="A" value={value} onChange={setValue} />
          <button onClick={(event) => (setValue(50), reset(event))}>Load</button>
          <button onClick={reset}>Reset</button>
        </div>
      );
    }
    mount(<App />);
    for (const name of ['Load', 'Reset']) {
      await enter('A', '1.2.3');
      await click(name);
      expect(field('A').value).toBe('50');
    }
  });

  test('reaches into shadow roots', async () => {
    const host = stage();
    mount(createPortal(<TextField label="A" required />, host.attachShadow({ mode: 'open' })));
    expect(await fieldsOf(host).validate()).toBe(false);
  });

  test('a refused paste fails one validation, also after a commit', async () => {
    const fields = under(<NumberField label="A" defaultValue={1} />);
    field('A').focus();
    await paste('n/a');
    fields.commit();
    expect([await fields.validate(), await fields.validate()]).toEqual([false, true]);
  });

  test('names the fault when a ref is still empty', () => expect(() => fieldsOf(null)).toThrow('needs an element'));
});
