import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { NumberField, TextField } from '@fieldwright/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

function inForm(fields, props = {}) {
  const submitted = vi.fn();
  const onSubmit = (event) => (
    event.preventDefault(),
    submitted(Object.fromEntries(new FormData(event.currentTarget)))
  );
  const { container, input } = mount(
    <form onSubmit={onSubmit} {...props}>
      {fields}
      <button>Send</button>
    </form>,
  );
  input.focus();
  return { input, submitted, form: container.querySelector('form'), button: container.querySelector('button') };
}

test.each([
  ['uncontrolled', <NumberField label="A" />],
  ['controlled', <Owner field={NumberField} />],
])('%s: after typing 396 and a reset, the key 4 gives 4', async (_, field) => {
  const { form, input } = inForm(field);
  await type('396');
  form.reset();
  await type('4');
  expect(input.value).toBe('4');
});

test('an invalid field cancels the submit under noValidate too, and takes focus', async () => {
  const { input, submitted, button } = inForm(<NumberField label="A" max={5} />, { noValidate: true });
  await type('9');
  expect(descriptionOf(input)).toBe('');
  await userEvent.click(button);
  expect([submitted.mock.calls, descriptionOf(input), document.activeElement]).toEqual([[], 'Enter 5 or less', input]);
});

test("a bad e-mail input shows a message of the field's, not the browser's bubble", async () => {
  const { input, submitted } = inForm(<TextField label="A" type="email" />);
  const cancelled = [];
  input.addEventListener('invalid', (event) => cancelled.push(event.defaultPrevented));
  await type('nobody\n');
  expect([submitted.mock.calls, cancelled, descriptionOf(input)]).toEqual([[], [true], input.validationMessage]);
});

test("a submit by script finds the text being edited in the app's state", async () => {
  const seen = vi.fn();
  function App() {
    const [value, setValue] = useState(null);
    return (
      <form onSubmit={(event) => (event.preventDefault(), seen(value))}>
        <NumberField label="A" commit="blur" value={value} onChange={setValue} />
      </form>
    );
  }
  const { input } = mount(<App />);
  input.focus();
  await type('12');
  input.form.requestSubmit();
  expect(seen.mock.calls).toEqual([[12]]);
});

test('a late owner does not get an old value submitted', async () => {
  const { submitted, form } = inForm(<Owner field={NumberField} name="a" lag={300} />);
  await type('123\n');
  await expect.poll(() => submitted.mock.calls).toEqual([[{ a: '123' }]]);
  expect(heldIn(form)).toBe(123);
});

test('a long message does not move a button from under the click', async () => {
  const clicked = vi.fn();
  const { form, input } = inForm(
    <>
      <NumberField label="A" max={5} style={{ width: 50 }} />
      <button type="button" onClick={clicked}>
        Cancel
      </button>
    </>,
  );
  await type('9');
  await userEvent.click(form.querySelector('button'), { delay: 100 });
  await nextFrame();
  expect([clicked.mock.calls.length, descriptionOf(input)]).toEqual([1, 'Enter 5 or less']);
});

test("a form's onChange hears each edit, reformatted or not", async () => {
  const onChange = vi.fn();
  inForm(<NumberField label="A" defaultValue={123} />, { onChange });
  await press('End');
  await type('45');
  expect(onChange).toHaveBeenCalledTimes(2);
});
