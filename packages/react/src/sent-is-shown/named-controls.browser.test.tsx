import { FocusGroup, useRovingFocus, useSpatialFocus } from '@fieldwright/focus/react';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import {
  CurrencyField,
  ErrorSummary,
  fieldsOf,
  KeyboardToolbar,
  NumberField,
  SelectField,
  Slider,
} from '@fieldwright/react';
import { check } from '@fieldwright/validators';
import { expect, test, vi } from 'vitest';

// prettier-ignore
const NAMES = [
  'children', 'matches', 'contains', 'closest', 'elements', 'parentElement', 'getRootNode', 'requestSubmit', 'submit',
  'reset', 'reportValidity', 'noValidate', 'querySelectorAll', 'hasAttribute', 'addEventListener', 'scrollBy', 'id',
];

test.each(NAMES)('a form works with a field named %s', async (name) => {
  const sent = vi.fn();
  const { container, input } = mount(
    <FocusGroup
      as="form"
      enterAdvances
      onSubmit={(event) => (event.preventDefault(), sent([...new FormData(event.target as HTMLFormElement).values()]))}
    >
      <ErrorSummary />
      <NumberField label="Count" name={name} />
      <CurrencyField label="Price" name="price" currency="USD" required rules={[check(async () => true)]} />
      <KeyboardToolbar />
    </FocusGroup>,
  );
  input.focus();
  await type('2');
  await press('Enter', 'Enter');
  await expect.poll(() => container.querySelector('.fw-error-summary a')?.textContent).toContain('Price');
  expect(await fieldsOf(container.querySelector('form')).validate()).toBe(false);
  container.querySelector<HTMLElement>('.fw-error-summary a').click();
  await type('1500');
  await press('Enter');
  await expect.poll(() => sent.mock.calls).toEqual([[['2', '1500']]]);
});

function Grid() {
  return (
    <div ref={useRovingFocus({ orientation: 'grid' })}>
      <CurrencyField label="First" currency="USD" defaultValue={5} />
      <CurrencyField label="Second" currency="USD" defaultValue={7} />
    </div>
  );
}

test('in a roving grid, Down and Up move between amounts, and Page Up steps one', async () => {
  const [first, second] = mount(<Grid />).container.querySelectorAll('input');
  first.focus();
  await press('ArrowDown');
  expect(document.activeElement).toBe(second);
  await press('ArrowDown', 'ArrowUp');
  expect([document.activeElement, Number(first.value.slice(1)), second.value]).toEqual([first, 5, '$7.00']);
  await press('PageUp');
  expect(Number(first.value.slice(1))).toBe(15);
});

const SIZES = ['S', 'M', 'L'].map((size) => ({ value: size, label: size }));

function Choices({ onChange, spatial = false }) {
  const [grid, screen] = [useRovingFocus({ orientation: 'grid' }), useSpatialFocus()];
  return (
    <div ref={spatial ? screen : grid}>
      <SelectField label="Size" options={SIZES} defaultValue="M" onChange={onChange} />
      <Slider label="Count" defaultValue={5} onChange={onChange} />
      <input type="checkbox" aria-label="Gift" onChange={onChange} />
      <SelectField label="Box" options={SIZES} defaultValue="M" onChange={onChange} />
    </div>
  );
}

test.each([false, true])(
  'Down and Up pass a select, a slider and a checkbox unchanged (spatial: %s)',
  async (spatial) => {
    const onChange = vi.fn();
    const { container } = mount(<Choices {...{ onChange, spatial }} />);
    const controls = [...container.querySelectorAll<HTMLElement>('select,input')];
    controls[0].focus();
    const visited = [];
    for (const key of [...Array(4).fill('ArrowDown'), ...Array(4).fill('ArrowUp')]) {
      await press(key);
      visited.push(controls.indexOf(document.activeElement as HTMLElement));
    }
    expect(visited).toEqual([1, 2, 3, 3, 2, 1, 0, 0]);
    expect(onChange).not.toHaveBeenCalled();
    await press('ArrowDown', 'ArrowRight');
    expect(onChange.mock.calls.map(([value]) => value)).toEqual([6]);
  },
);

test.each([
  { key: 'ArrowDown', altKey: true },
  { key: ' ', altKey: false },
])('a roving grid leaves a select the key that opens it: %j', (init) => {
  const select = mount(<Choices onChange={() => {}} />).container.querySelector('select');
  select.focus();
  const allowed = select.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }));
  expect([allowed, document.activeElement]).toEqual([true, select]);
});
