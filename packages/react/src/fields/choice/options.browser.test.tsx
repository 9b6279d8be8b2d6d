import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { Checkbox, CheckboxGroup, RadioGroup, SelectField } from '@fieldwright/react';
import { minLength, required } from '@fieldwright/validators';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';

const labelled = (...values) => values.map((value, index) => ({ value, label: `Option ${index}` }));
const shownIn = (form) =>
  [...form.querySelectorAll(':checked')].map((one) => (one.labels?.[0] ?? one).textContent).join();

describe.each([
  [
    'SelectField',
    SelectField,
    (form, text) => userEvent.selectOptions(form.querySelector('select'), page.getByText(text)),
  ],
  ['RadioGroup', RadioGroup, (form, text) => page.getByText(text).click()],
])('%s', (_, Field, choose) => {
  const props = { label: 'Label', name: 'field' };

  test.each([
    [[1, 0], '0'],
    [[true, false], 'false'],
    [['1', 1], '1'],
    [[{ id: 6 }, { id: 7, name: 'Seven' }], '7'],
    [[{ w: 1 }, { w: 2 }], '{"w":2}'],
  ])('gives the second of %j itself, and it meets required', async (values, plainText) => {
    const onChange = vi.fn();
    const { form, submitted } = inForm(
      <Field {...props} options={labelled(...values)} rules={[required()]} onChange={onChange} />,
    );
    await choose(form, 'Option 1');
    form.requestSubmit();
    expect(onChange.mock.calls).toEqual([[values[1], { text: 'Option 1', plainText, reason: 'input', valid: true }]]);
    expect(onChange.mock.calls[0][0]).toBe(values[1]);
    expect([shownIn(form), submitted.mock.calls]).toEqual(['Option 1', [[[plainText]]]]);
  });

  test.each([
    [{ h: 2, w: 1 }, 'Option 0'],
    [{ id: 7, name: 'Renamed' }, 'Option 1'],
    [new Date(5), 'Option 2'],
    [{ w: 1 }, ''],
  ])('knows a copy: %j', (value, shown) => {
    const options = labelled({ w: 1, h: 2 }, { id: 7, name: 'Seven' }, new Date(5));
    expect(shownIn(inForm(<Field {...props} options={options} value={value} />).form)).toBe(shown);
  });

  test('starts on the right one of two options with the same plain text', () => {
    const onChange = vi.fn();
    const { form } = inForm(<Field {...props} options={labelled('1', 1)} defaultValue={1} onChange={onChange} />);
    expect([shownIn(form), onChange.mock.calls]).toEqual(['Option 1', []]);
  });

  test('a value that is no option shows as none, is kept, and stops a submit until its option arrives', async () => {
    const onChange = vi.fn();
    const field = (options) => <Field {...props} options={options} value="z" onChange={onChange} />;
    const { form, entries, message, submitted, update } = inForm(field(['a', 'b']));
    expect([shownIn(form), entries(), message()]).toEqual(['', ['z'], '']);
    form.requestSubmit();
    await nextFrame();
    expect([message(), submitted.mock.calls]).toEqual(['Choose one of the options', []]);
    update(field(['z', 'a']));
    form.requestSubmit();
    expect([shownIn(form), message(), submitted.mock.calls, onChange.mock.calls]).toEqual(['z', '', [[['z']]], []]);
  });

  test('a chosen option that is disabled is still submitted, by its own plain text', () => {
    const options = [{ value: 1, label: 'Old plan', disabled: true, plainText: 'old' }];
    expect(inForm(<Field {...props} options={options} value={1} />).entries()).toEqual(['old']);
  });

  test('bad options name the prop', () => {
    expect(() => renderToString(<Field {...props} options={[{ id: 1 }]} />)).toThrow(
      /"options" must each have a value/,
    );
  });
});

test('a select with a placeholder can be emptied again, unless it is required', async () => {
  const props = {
    field: SelectField,
    options: [{ value: 1, label: 'One', group: 'Odd' }],
    start: 1,
    placeholder: 'Any',
  };
  const { form, update } = inForm(<Owner {...props} required />);
  const select = form.querySelector('select');
  expect([select.options[0].disabled, select.options[1].parentElement.label]).toEqual([true, 'Odd']);
  update(<Owner {...props} />);
  await userEvent.selectOptions(select, select.options[0]);
  expect(heldIn(form)).toBe(null);
});

test('a radio group without a name is one tab stop, and its ref takes focus', async () => {
  const ref = createRef();
  const { form } = inForm([
    <RadioGroup key="f" ref={ref} label="Label" options={['a', 'b', 'c']} defaultValue="b" />,
    <button key="b">Next</button>,
  ]);
  ref.current.focus();
  expect(document.activeElement.value).toBe('b');
  await press('Tab');
  expect(form.querySelector('button')).toHaveFocus();
});

test('a checkbox group keeps the order of its options, and values that it cannot show', async () => {
  const { form, entries } = inForm(<Owner field={CheckboxGroup} name="field" options={[1, 2, 3]} start={[9, 3]} />);
  await page.getByLabelText('1').click();
  expect([heldIn(form), entries()]).toEqual([
    [1, 3, 9],
    ['1', '3', '9'],
  ]);
});

describe('a checkbox group', () => {
  const group = (props) => <CheckboxGroup label="Label" name="field" {...props} />;
  const defaultsIn = (form) => [...form.querySelectorAll('[checked]')].map(({ value }) => value).join();

  test.each([
    ['strings', () => ['x', 'y', 'z']],
    ['options', () => [...'xyz'].map((value) => ({ value, label: value }))],
    ['objects', () => [...'xyz'].map((id) => ({ value: { id }, label: id }))],
  ])('of inline %s touches only the box that is ticked', async (_, options) => {
    const Inline = (props) => group({ ...props, options: options() });
    const { form, entries } = inForm(<Owner field={Inline} start={[]} />);
    const touched = new Set();
    const observer = new MutationObserver((records) => records.forEach(({ target }) => touched.add(target.value)));
    observer.observe(form.querySelector('fieldset'), { subtree: true, attributeFilter: ['name', 'checked'] });
    await page.getByLabelText('y').click();
    observer.disconnect();
    expect([entries(), [...touched]]).toEqual([['y'], ['y']]);
  });

  test('follows a list that changes in place, and gives the objects of the latest one', async () => {
    const onChange = vi.fn();
    const options = [{ value: { id: 1 }, label: 'One' }];
    const { form, update } = inForm(group({ options, onChange }));
    await page.getByLabelText('One').click();
    options[0].label = 'First';
    options.unshift({ value: { id: 0 }, label: 'Zero' });
    update(group({ options, onChange }));
    expect([shownIn(form), defaultsIn(form)]).toEqual(['First', '1']);
    const copies = structuredClone(options);
    update(group({ options: copies, onChange }));
    await page.getByLabelText('Zero').click();
    expect(onChange.mock.lastCall[0].map((value, index) => value === copies[index].value)).toEqual([true, true]);
  });

  test('keeps its defaults with its ticks, through a refused click and a reset', async () => {
    const props = { options: ['x', 'y'], defaultValue: ['x'] };
    const { form, update } = inForm(group(props));
    await page.getByLabelText('x').click();
    await page.getByLabelText('y').click();
    expect([shownIn(form), defaultsIn(form)]).toEqual(['y', 'y']);
    form.reset();
    expect([shownIn(form), defaultsIn(form)]).toEqual(['x', 'x']);
    update(group({ ...props, value: ['y'] }));
    await page.getByLabelText('y').click();
    await nextFrame();
    expect([shownIn(form), defaultsIn(form)]).toEqual(['y', 'y']);
  });

  test('takes in boxes that a script ticks, at the next change event', async () => {
    const onChange = vi.fn();
    const { form } = inForm(group({ options: ['x', 'y', 'z'], onChange }));
    await page.getByLabelText('x').click();
    const [x, y, z] = form.querySelectorAll('input');
    y.checked = z.checked = true;
    x.dispatchEvent(new Event('change', { bubbles: true }));
    expect(onChange.mock.lastCall[0]).toEqual(['x', 'y', 'z']);
  });

  test('does not count a checkbox in a description among its own', async () => {
    const onChange = vi.fn();
    const description = <Checkbox label="Inner" />;
    inForm(group({ options: [{ value: 'x', label: 'x', description }, 'y'], onChange }));
    await page.getByLabelText('y').click();
    expect(onChange.mock.calls.map(([value]) => value)).toEqual([['y']]);
  });
});

test('going from label to label in a group is one visit', async () => {
  const listeners = { onFocus: vi.fn(), onBlur: vi.fn(), onCommit: vi.fn() };
  const { message } = inForm(
    <CheckboxGroup label="Label" options={['x', 'y', 'z']} rules={[minLength(3)]} {...listeners} />,
  );
  await page.getByText('x').click();
  await page.getByText('y').click();
  expect(message()).toBe('');
  document.activeElement.blur();
  await expect.poll(message).toBe('Choose 3 or more');
  expect(Object.values(listeners).map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
});

test('a click that brings no focus, as in Safari, commits at once', () => {
  const onCommit = vi.fn();
  const { input } = inForm(<Checkbox label="All" indeterminate onCommit={onCommit} />);
  expect(input.indeterminate).toBe(true);
  input.click();
  expect(onCommit.mock.calls).toEqual([[true, { text: 'true', plainText: 'true', reason: 'commit', valid: true }]]);
});
