import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press, screenOf, type } from '@fieldwright/harness/person';
import { descriptionOf } from '@fieldwright/harness/stage';
import { CurrencyField } from '@fieldwright/react';
import { expect, test } from 'vitest';

function focused(props) {
  const mounted = mount(<Owner field={CurrencyField} currency="USD" start={null} {...props} />);
  mounted.input.focus();
  return { ...mounted, state: () => [screenOf(mounted.input), heldIn(mounted.container)] };
}

test('a key that does not fit goes in with its message, and Backspace brings the formatting back', async () => {
  const { input, state } = focused();
  await type('4500k');
  expect([...state(), descriptionOf(input)]).toEqual([
    '$4500k|',
    null,
    expect.stringContaining('Write the number in full'),
  ]);
  await press('Backspace');
  expect([...state(), descriptionOf(input)]).toEqual(['$4,500|', 4500, '']);
});

test('with invalidKeys="refuse" the key changes nothing', async () => {
  const { state } = focused({ invalidKeys: 'refuse' });
  await type('4500k');
  expect(state()).toEqual(['$4,500|', 4500]);
});

test('a symbol typed before the digits gives way to the field’s own', async () => {
  const { input, state } = focused({ currency: 'INR', locale: 'en-IN' });
  await type('Rs.65000');
  expect([...state(), descriptionOf(input)]).toEqual(['₹65,000|', 65000, '']);
});

test('a part that is cut and pasted back gives the same number', async () => {
  const { input, state } = focused({ start: 1234567 });
  input.setSelectionRange(6, 10);
  await press('Control+x');
  expect(state()).toEqual(['$1,234|.00', 1234]);
  await press('Control+v');
  expect(state()).toEqual(['$1,234,567|.00', 1234567]);
});
