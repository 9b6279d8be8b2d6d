import { numberFormat } from '@fieldwright/formatters';
import * as fw from '@fieldwright/react';
import * as bound from '@fieldwright/react-hook-form';
import * as phone from '@fieldwright/react/phone';
import { password } from '@fieldwright/validators';
import type { Meta } from '@storybook/react-vite';
import { calendarSheet, JUNE } from './calendar-sheet.tsx';
import { InForm } from './in-form.tsx';
import { fieldSheet, sheet } from './sheet.tsx';
import type { Words } from './words.ts';

export default { title: 'Foundations/States', parameters: { controls: { disable: true } } } satisfies Meta;

const options = ({ first, second }: Words) => [
  { value: 1, label: first },
  { value: 2, label: second },
];

export const TextField = fieldSheet(fw.TextField, ({ text }) => ({ defaultValue: text, clearable: true }));
export const TextArea = fieldSheet(fw.TextArea, ({ text }) => ({ defaultValue: text, rows: 2, maxLength: 40 }));
export const SearchField = fieldSheet(fw.SearchField, ({ text }) => ({ defaultValue: text }));
export const PasswordField = fieldSheet(fw.PasswordField, {
  defaultValue: 'correct horse',
  rules: [password({ digit: true })],
});
export const NumberField = fieldSheet(fw.NumberField, { defaultValue: -1234.5, steppers: true });
export const CurrencyField = fieldSheet(fw.CurrencyField, { defaultValue: 1234.5, currency: 'EUR' });
export const PercentField = fieldSheet(fw.PercentField, { defaultValue: 0.075 });
export const UnitField = fieldSheet(fw.UnitField, { defaultValue: 72.5, unit: 'kilogram' });
export const DateField = fieldSheet(fw.DateField, { defaultValue: '2025-01-31' });
export const DatePickerField = calendarSheet(fw.DatePickerField, { defaultValue: '2025-01-31' }, () => ({
  ...JUNE,
  defaultValue: '2025-06-18',
}));
export const DateRangeField = calendarSheet(
  fw.DateRangeField,
  { defaultValue: { start: '2025-01-31', end: '2025-02-07' } },
  ({ first, second }) => ({
    ...JUNE,
    defaultValue: { start: '2025-06-26', end: '2025-07-08' },
    presets: [first, second].map((label) => ({ label, value: { start: '2025-07-01', end: '2025-07-31' } })),
  }),
);
export const DateTimeField = calendarSheet(
  fw.DateTimeField,
  { defaultValue: '2025-01-31T21:30:00-05:00', timeZone: 'America/New_York' },
  () => ({ defaultValue: '2025-11-02T01:30:00-05:00' }),
);
export const TimeField = fieldSheet(fw.TimeField, { defaultValue: '21:30' });
export const DataField = fieldSheet(fw.DataField, { defaultValue: 1200, format: numberFormat() });
export const PatternField = fieldSheet(fw.PatternField, { defaultValue: 'AB1234', pattern: 'AA-##-##', guide: true });
export const CardNumberField = fieldSheet(fw.CardNumberField, { defaultValue: '4242424242424242' });
export const CardExpiryField = fieldSheet(fw.CardExpiryField, { defaultValue: '2030-03', min: '2025-01' });
export const CardCvcField = fieldSheet(fw.CardCvcField, { defaultValue: '123' });
export const IbanField = fieldSheet(fw.IbanField, { defaultValue: 'NO9386011117947' });
export const ColorField = fieldSheet(fw.ColorField, { defaultValue: '#0b6b5f' });
export const OtpField = fieldSheet(fw.OtpField, { defaultValue: '402917' });
export const PhoneField = fieldSheet(phone.PhoneField, {
  defaultValue: '+12125550123',
  country: 'US',
  countryPicker: ['US', 'DE', 'EG'],
});
export const SelectField = fieldSheet(fw.SelectField, (words) => ({ defaultValue: 1, options: options(words) }));
export const ComboboxField = fieldSheet(fw.ComboboxField, (words) => ({ defaultValue: 1, options: options(words) }));
export const MultiSelectField = fieldSheet(fw.MultiSelectField, (words) => ({
  defaultValue: [1],
  options: options(words),
}));
export const TagsField = fieldSheet(fw.TagsField, ({ first }) => ({ defaultValue: [first], clearable: true }));
export const RadioGroup = fieldSheet(fw.RadioGroup, (words) => ({ defaultValue: 1, options: options(words) }));
export const CheckboxGroup = fieldSheet(fw.CheckboxGroup, (words) => ({ defaultValue: [1], options: options(words) }));
export const Checkbox = fieldSheet(fw.Checkbox, { defaultValue: true });
export const Switch = fieldSheet(fw.Switch, { defaultValue: true });
export const Slider = fieldSheet(fw.Slider, { defaultValue: 40 });
export const RangeSlider = fieldSheet(fw.RangeSlider, { defaultValue: [20, 60] });
export const FileField = fieldSheet(fw.FileField, ({ text }) => ({
  multiple: true,
  defaultValue: [new File([new Uint8Array(84_000)], `${text}.pdf`), new File([new Uint8Array(1500)], 'march.csv')],
  progress: ({ name }: File) => (name === 'march.csv' ? 0.6 : undefined),
}));

const buttons = (text: string, props?: fw.ButtonProps) => (
  <div className="sheet-row">
    {(['primary', 'secondary', 'danger', 'ghost'] as const).map((variant) => (
      <fw.Button key={variant} variant={variant} {...props}>
        {text}
      </fw.Button>
    ))}
  </div>
);

export const Button = sheet((words) => ({
  rest: buttons(words.rest),
  focused: buttons(words.focused),
  pending: buttons(words.pending, { pending: true }),
  disabled: buttons(words.disabled, { disabled: true }),
}));

export const Fieldset = sheet((words) => {
  const fields = (
    <>
      <fw.TextField label={words.filled} defaultValue={words.text} />
      <fw.Checkbox label={words.first} defaultValue />
    </>
  );
  return {
    rest: <fw.Fieldset legend={words.rest} description={words.help} children={fields} />,
    invalid: <fw.Fieldset legend={words.invalid} error={words.error} children={fields} />,
    focused: <fw.Fieldset legend={words.focused} children={fields} />,
    disabled: <fw.Fieldset legend={words.disabled} disabled children={fields} />,
  };
});

export const EditableList = sheet((words) => {
  const rows = [words.first, words.second].map((text) => ({ id: text, text }));
  return {
    rest: <fw.EditableList label={words.rest} />,
    filled: <fw.EditableList label={words.filled} defaultValue={rows} />,
    focused: <fw.EditableList label={words.focused} defaultValue={rows} />,
    disabled: <fw.EditableList label={words.disabled} defaultValue={rows} disabled />,
  };
});

export const FieldList = sheet((words) => {
  const list = (legend: string, rows: string[], props?: { error?: string; disabled?: boolean }) => (
    <InForm values={{ rows: rows.map((text) => ({ text })) }}>
      <bound.FieldList name="rows" legend={legend} reorderable {...props}>
        {({ name }) => <bound.TextField name={`${name}.text`} label={words.filled} />}
      </bound.FieldList>
    </InForm>
  );
  return {
    focused: list(words.focused, [words.first, words.second]),
    disabled: list(words.disabled, [words.first], { disabled: true }),
    rest: list(words.rest, []),
    invalid: list(words.invalid, [], { error: words.error }),
  };
});

export const SubmitButton = sheet((words) => {
  const button = (text: string, props?: bound.SubmitButtonProps) => (
    <InForm>
      <bound.SubmitButton {...props}>{text}</bound.SubmitButton>
    </InForm>
  );
  return {
    rest: button(words.rest),
    focused: button(words.focused),
    pending: button(words.pending, { pending: true }),
    disabled: button(words.disabled, { disabled: true }),
  };
});

export const ErrorSummary = sheet((words) => ({
  focused: (
    <form>
      <fw.ErrorSummary errors={[words.text, { name: 'plan', message: words.error }]} />
      <fw.TextField name="plan" label={words.invalid} error={words.error} />
    </form>
  ),
}));

export const KeyboardToolbar = sheet((words) => ({
  focused: (
    <form className="sheet-row">
      <fw.NumberField label={words.focused} min={0} />
      <fw.TextField label={words.rest} />
      <fw.KeyboardToolbar />
    </form>
  ),
}));

export const SkipLink = sheet(() => ({ focused: <fw.SkipLink href="#storybook-root" /> }));
