import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { Checkbox, CheckboxGroup, RadioGroup, SelectField, Slider, Switch } from '@fieldwright/react';
import { StrictMode, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { inForm } from './in-form.test-kit.tsx';

const options = ['a', 'b', 'c'];

/** Each starts at `from`, and `key` takes it to `to`. The form's entries come from the control on screen. */
describe.each([
  ['Checkbox', Checkbox, {}, 'Space', [true, ['true']], [false, []]],
  ['Switch', Switch, {}, 'Space', [false, []], [true, ['true']]],
  [
    'CheckboxGroup',
    CheckboxGroup,
    { options },
    'Space',
    [['b'], ['b']],
    [
      ['a', 'b'],
      ['a', 'b'],
    ],
  ],
  ['RadioGroup', RadioGroup, { options }, 'ArrowDown', ['b', ['b']], ['c', ['c']]],
  ['SelectField', SelectField, { options }, 'c', ['b', ['b']], ['c', ['c']]],
  ['Slider', Slider, {}, 'ArrowUp', [30, ['30']], [31, ['31']]],
])('%s', (_, Field, own, key, [from, fromEntries], [to, toEntries]) => {
  const props = { label: 'Label', name: 'field', ...own };

  async function edit(root) {
    (root.querySelector('[type=radio]:checked') ?? root.querySelector('input, select')).focus();
    await press(key);
  }

  test('a reset by script shows at once, and the same edit can be made again', async () => {
    const onChange = vi.fn();
    const { form, entries } = inForm(<Field {...props} defaultValue={from} onChange={onChange} />);
    await edit(form);
    expect(entries()).toEqual(toEntries);
    form.reset();
    expect(entries()).toEqual(fromEntries);
    form.querySelector(':focus').blur();
    await edit(form);
    expect(onChange.mock.calls.map(([value]) => value)).toEqual([to, from, to]);
  });

  test('a reset button reaches the owner', async () => {
    const { form, entries } = inForm([
      <Owner key="f" field={Field} {...props} start={from} />,
      <button key="b" type="reset">
        Reset
      </button>,
    ]);
    await edit(form);
    await userEvent.click(form.querySelector('button'));
    expect([heldIn(form), entries()]).toEqual([from, fromEntries]);
  });

  test('an owner that refuses an edit or a reset is what shows', async () => {
    const { form, entries, update } = inForm(<Field {...props} value={from} />);
    await edit(form);
    expect(entries()).toEqual(fromEntries);
    update(<Field {...props} value={to} />);
    form.reset();
    await nextFrame();
    expect(entries()).toEqual(toEntries);
  });

  test('read-only keeps focus and its value, and is submitted', async () => {
    const { form, entries } = inForm(<Field {...props} defaultValue={from} readOnly />);
    await edit(form);
    expect([entries(), form.matches(':focus-within'), !!form.querySelector('[aria-readonly=true]')]).toEqual([
      fromEntries,
      true,
      true,
    ]);
  });

  test('an edit made before hydration is kept', async () => {
    const tree = (
      <StrictMode>
        <form>
          <Owner field={Field} {...props} start={from} />
        </form>
      </StrictMode>
    );
    const container = stage(serverHtml(tree));
    await edit(container);
    const root = hydrateRoot(container, tree);
    onTestFinished(() => root.unmount());
    await expect.poll(() => heldIn(container)).toEqual(to);
    expect(new FormData(container.querySelector('form')).getAll('field')).toEqual(toEntries);
  });

  test.runIf(version >= '19').each([
    ['an owner keeps its value', <Owner key="f" field={Field} {...props} start={from} />, toEntries],
    ['a field of its own returns to its default', <Field key="f" {...props} defaultValue={from} />, fromEntries],
    ['a refused value stays', <Field key="f" {...props} defaultValue={from} error="No" />, toEntries],
  ])('after a form action %s', async (_, field, expected) => {
    const [action, onReset] = [vi.fn(async () => {}), vi.fn()];
    const form = mount(<form action={action}>{field}</form>).container.querySelector('form');
    form.addEventListener('reset', onReset);
    await edit(form);
    form.requestSubmit();
    await expect.poll(() => onReset).toHaveBeenCalled();
    await nextFrame();
    expect([action.mock.calls[0][0].getAll('field'), new FormData(form).getAll('field')]).toEqual([
      toEntries,
      expected,
    ]);
  });

  test('each target is at least 24px, even when small', () => {
    const { form } = inForm(<Field {...props} size="small" />);
    const { width, height } = form.querySelector('input, select').getBoundingClientRect();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
  });
});
