import { FocusGroup, useRovingFocus } from '@fieldwright/focus/react';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { CurrencyField, ErrorSummary, fieldsOf, KeyboardToolbar, NumberField } from '@fieldwright/react';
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
