import * as fw from '@fieldwright/react';
import { PhoneField } from '@fieldwright/react/phone';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

// This runs in jsdom, because the browser's tests are compiled for development.

const FIELDS = { ...fw, PhoneField };
const MESSAGE = 'This field is not set up correctly';
const LISTS = ['SelectField', 'RadioGroup', 'CheckboxGroup', 'ComboboxField', 'MultiSelectField'];
const DATES = ['DateField', 'DatePickerField', 'DateRangeField', 'DateTimeField'];

/** Each field, with props that it cannot work with. */
const BAD: [name: string, props: object][] = [
  ...LISTS.flatMap((name) =>
    [{ options: 'a,b' }, { options: [null] }, { options: [{ value: 1, label: { en: 'One' } }] }].map((props) => [
      name,
      props,
    ]),
  ),
  ...DATES.flatMap((name) =>
    [{ min: 1735689600000 }, { max: 'soon' }, { locale: 'en_US' }].map((props) => [name, props]),
  ),
  ...['NumberField', 'PercentField', 'Slider', 'RangeSlider'].flatMap((name) =>
    [{ min: NaN }, { step: 0 }, { locale: 'en_US' }].map((props) => [name, props]),
  ),
  ...['TextField', 'TextArea', 'PasswordField', 'SearchField'].flatMap((name) =>
    [{ maxLength: -1 }, { rules: 'required' }, { rules: ['required'] }].map((props) => [name, props]),
  ),
  ...['Checkbox', 'Switch', 'IbanField', 'CardNumberField', 'ColorField'].map((name) => [name, { rules: {} }]),
  ['CurrencyField', { currency: undefined, defaultValue: 5 }],
  ['CurrencyField', { currency: 'Euro', steppers: true }],
  ['UnitField', { unit: 'furlong' }],
  ['TimeField', { min: 930 }],
  ['DateTimeField', { timeZone: 'Mars/Olympus' }],
  ['PatternField', { pattern: undefined, guide: true }],
  ['OtpField', { length: 0 }],
  ['CardExpiryField', { min: 2025 }],
  ['CardCvcField', { brand: 'shop' }],
  ['PhoneField', { country: 'Germany', countryPicker: true }],
  ['PhoneField', { countryPicker: ['US', 'UK'] }],
  ['PhoneField', { countryPicker: true, locale: 'en_US' }],
  ['DataField', { format: undefined }],
  ['TagsField', { separators: ',' }],
  ['TagsField', { itemRules: ['email'] }],
  ['FileField', { accept: 'pdf' }],
  ['FileField', { maxSize: '5 MB' }],
  ['FileField', { maxFiles: NaN, multiple: true }],
];

function inProduction(): void {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
}

function inForm(field) {
  const sent = [];
  const tree = (children) => (
    <form onSubmit={(event) => (event.preventDefault(), sent.push(new FormData(event.currentTarget).get('field')))}>
      {children}
      <button>Send</button>
    </form>
  );
  const { container, rerender, getByText } = render(tree(field));
  return {
    container,
    sent,
    send: () => userEvent.click(getByText('Send')),
    message: () => container.querySelector('.fw-field > .fw-messages').textContent,
    update: (next) => rerender(tree(next)),
  };
}

describe.each(BAD)('%s with %j', (name, props) => {
  const Field = FIELDS[name];
  const field = <Field label="Field" name="field" {...props} />;

  test('throws in development', () => expect(() => renderToString(field)).toThrow());

  test('in production, shows an error and stops the submit', async () => {
    inProduction();
    expect(renderToString(field)).toContain('Field');
    const { container, message, send, sent } = inForm(field);
    expect(message()).toBe(MESSAGE);
    for (const button of container.querySelectorAll('.fw-field button')) await userEvent.click(button);
    await send();
    expect([message(), sent]).toEqual([MESSAGE, []]);
  });
});

test.each([
  [fw.NumberField, {}, { max: NaN }, '1500', '1500'],
  [fw.CurrencyField, { currency: 'USD' }, { currency: '' }, '12.5', '12.5'],
  [fw.DatePickerField, { locale: 'en-GB' }, { locale: 'en_GB' }, '3/4/2025', '2025-04-03'],
  [fw.ComboboxField, { options: ['Red'] }, { options: {} }, 'Red', 'Red'],
])(
  '%#: what was entered is kept while the props are bad, and sent once they are good',
  async (Field, good, bad, text, value) => {
    inProduction();
    const field = (more?: object) => <Field label="Field" name="field" {...good} {...more} />;
    const { container, update, send, sent, message } = inForm(field());
    await userEvent.type(container.querySelector('input'), `${text}{Tab}`);
    update(field(bad));
    await send();
    expect([message(), sent]).toEqual([MESSAGE, []]);
    update(field());
    await send();
    expect(sent).toEqual([value]);
  },
);
