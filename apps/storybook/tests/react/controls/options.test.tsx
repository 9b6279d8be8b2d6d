import { Checkbox, CheckboxGroup, RadioGroup, SelectField } from '@fieldwright/react';
import { minLength, required } from '@fieldwright/validators';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { nextFrame } from '../../harness/mount.tsx';
import { heldIn, Owner } from '../../harness/owner.tsx';
import { press } from '../../harness/person.ts';
import { inForm } from './in-form.tsx';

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
    expect(onChange.mock.calls).toEqual([[values[1], { text: 'Option 1', plainText, reason: 'input' }]]);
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
  expect(onCommit.mock.calls).toEqual([[true, { text: 'true', plainText: 'true', reason: 'commit' }]]);
});
