import { focusedField } from '@fieldwright/harness/focused-field';
import { mount } from '@fieldwright/harness/mount';
import { autofill, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { PhoneField } from '@fieldwright/react/phone';
import metadata from 'libphonenumber-js/max/metadata';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

function withPicker(props: object = {}) {
  const field = focusedField(PhoneField, { country: 'US', countryPicker: true, ...props });
  return { ...field, select: field.container.querySelector('select')! };
}

test('autofill over a first digit gives all ten digits', async () => {
  const { input, held } = focusedField(PhoneField, { country: 'US' });
  await type('2');
  autofill(input, '2125550123');
  expect([await held(), screenOf(input)]).toEqual(['+12125550123', '(212) 555-0123|']);
});

test('a pasted international number replaces a prefilled prefix', async () => {
  const { input, held } = focusedField(PhoneField, { country: 'US', start: '+1' });
  await press('End');
  await paste('+33 6 39 98 00 00');
  expect([await held(), input.value]).toEqual(['+33639980000', '+33 6 39 98 00 00']);
});

test('picking a country reads the digits on screen as its own', async () => {
  const onCountryChange = vi.fn();
  const { input, select, held } = withPicker({ onCountryChange });
  await type('0639980000');
  await userEvent.selectOptions(select, 'FR');
  expect([await held(), input.value, onCountryChange.mock.calls]).toEqual(['+33639980000', '06 39 98 00 00', [['FR']]]);
});

test('arrowing past a country leaves the digits as they were', async () => {
  const { select, held } = withPicker({ countryPicker: ['US', 'DE'], start: '+12125550123' });
  select.focus();
  await press('ArrowDown');
  await expect.poll(held).toBe('+492125550123');
  await press('ArrowUp');
  await expect.poll(held).toBe('+12125550123');
});

test('the picker follows a typed country code, and names countries in the locale', async () => {
  const { select, held } = withPicker({ locale: 'de-DE' });
  await type('+33');
  await held();
  expect(select.selectedOptions[0]).toHaveTextContent('Frankreich');
  expect(select).toHaveAccessibleName('Country');
});

test('a reset returns to the first country', async () => {
  const { input, select, held } = withPicker();
  await userEvent.selectOptions(select, 'FR');
  input.form!.reset();
  await held();
  expect(select.value).toBe('US');
});

test('with the full metadata, a number that lacks a digit is no value', async () => {
  const { input, held } = focusedField(PhoneField, { country: 'DE', metadata });
  await type('0171392004');
  expect([await held(), input.hasAttribute('metadata')]).toEqual([null, false]);
  await type('2');
  expect(await held()).toBe('+491713920042');
});

test('an American number that autofill gives without its plus does not become a German one', async () => {
  const { input, held, said } = focusedField(PhoneField, { country: 'DE' });
  autofill(input, '12025550123');
  input.blur();
  expect(await held()).toBeNull();
  expect(await said()).toContain('+1 202 555 0123');
});

test.each([
  ['DE', '(202) 555-0123'],
  ['DE', '2025550123'],
  ['GB', '2079460321'],
  ['MX', '(222) 555-0123'],
])('in %s, autofilled %s is kept and asks for its country code', async (country, text) => {
  const { input, held, said } = focusedField(PhoneField, { country });
  autofill(input, text);
  input.blur();
  expect([await held(), input.value]).toEqual([null, text]);
  expect(await said()).toContain('Start with + and the country code');
  input.focus();
  await press('Home');
  await type('+1');
  expect(input.value.replace(/ /g, '')).toBe(`+1${text.replace(/\D/g, '')}`);
});

test.each([
  ['DE', '0171 3920042', '+491713920042'],
  ['DE', '+1 202 555 0123', '+12025550123'],
  ['CA', '(202) 555-0123', '+12025550123'],
  ['ES', '612345678', '+34612345678'],
  ['BR', '(11) 96123-4567', '+5511961234567'],
])('in %s, autofilled %s is %s', async (country, text, value) => {
  const { input, held } = focusedField(PhoneField, { country });
  autofill(input, text);
  expect(await held()).toBe(value);
});

test.each([type, paste])('a person may leave out the trunk prefix (%#)', async (enter) => {
  const { held } = focusedField(PhoneField, { country: 'DE' });
  await enter('171 3920042');
  expect(await held()).toBe('+491713920042');
});

test('picking a country settles an autofilled number', async () => {
  const { input, held, container } = focusedField(PhoneField, { country: 'DE', countryPicker: true });
  autofill(input, '2079460321');
  await userEvent.selectOptions(container.querySelector('select')!, 'GB');
  expect(await held()).toBe('+442079460321');
});

describe('when the app changes the country', () => {
  function Address({ start = null, loaded }) {
    const [country, setCountry] = useState('US');
    const [phone, setPhone] = useState(start);
    function toggle() {
      setCountry(country === 'US' ? 'DE' : 'US');
      if (loaded) setPhone(loaded);
    }
    return (
      <>
        <PhoneField label="Phone" country={country} value={phone} onChange={setPhone} />
        <button onClick={toggle}>Country</button>
        <output>{phone}</output>
      </>
    );
  }

  async function address(keys: string, props = {}) {
    const { input, container } = mount(<Address {...props} />);
    input.focus();
    await type(keys);
    return async () => {
      await userEvent.click(container.querySelector('button')!);
      await new Promise(requestAnimationFrame);
      return container.querySelector('output')!.textContent;
    };
  }

  test('digits typed with no country code are read again, each time', async () => {
    const toggle = await address('2125550123');
    expect([await toggle(), await toggle(), await toggle()]).toEqual([
      '+492125550123',
      '+12125550123',
      '+492125550123',
    ]);
  });

  test('autofilled digits are doubted where they look foreign', async () => {
    const toggle = await address('');
    autofill(document.querySelector('input')!, '2025550123');
    expect([await toggle(), await toggle()]).toEqual(['', '+12025550123']);
  });

  test('digits that were no number before become one', async () => {
    expect(await (await address('01713920042'))()).toBe('+491713920042');
  });

  test('a number typed with its code stays', async () => {
    const toggle = await address('+12125550123');
    expect([await toggle(), await toggle(), await toggle()]).toEqual(Array(3).fill('+12125550123'));
  });

  test("the app's own number stays", async () => {
    expect(await (await address('', { start: '+12125550123' }))()).toBe('+12125550123');
  });

  test('a value that comes with the country wins', async () => {
    expect(await (await address('2125550123', { loaded: '+491713920042' }))()).toBe('+491713920042');
  });
});
