import * as formats from '@fieldwright/formatters';
import { oneTimeCodeFormat } from '@fieldwright/formatters/internal';
import { phoneFormat } from '@fieldwright/formatters/phone';
import { press } from '@fieldwright/harness/person';
import * as main from '@fieldwright/react';
import * as phone from '@fieldwright/react/phone';
import type { ElementType } from 'react';
import { fileSample } from '../fields/file/sample.test-kit.tsx';
import { rangeSample } from '../fields/choice/range-slider/sample.test-kit.ts';
import { dateRange, dateTime, type TwoInputs } from './two-input-samples.test-kit.ts';

/** What the conformance suite and the model test need to know of a field. */
export interface Sample {
  /** What the field cannot do without. */
  props?: object;
  /** Typed into the empty field, these give `value`. */
  keys?: string;
  /** In place of `keys`: enters `value` into the control that has focus. */
  enter?(): Promise<unknown>;
  value: unknown;
  /** What a native form submits for `value`. Several entries are joined by commas, and a file is its name. */
  plain: string;
  /** The value of the empty field. Default: `null`. */
  empty?: unknown;
  /** The control always has a value, as a slider does. */
  neverEmpty?: boolean;
  /** The value is kept out of the markup, as a password is. */
  secret?: boolean;

  /** For a control that holds text: makes the format that reads it, from the field's props. */
  format?(props: never): formats.Format<unknown>;
  /** For a control with two text inputs. */
  twoInputs?: TwoInputs;
  /** For a field whose entries have other names than its own: all of them as one text. */
  sent?(data: FormData): string | null;
  /** For any other control: the value that it shows. */
  read?(control: never, props: never): unknown;
  /** For a list of chips: what a person can add to it. */
  items?: { label: string; value: unknown }[];
  /** For such a control: whether it can show a value, with these props. Default: always. */
  offers?(value: never, props: never): boolean;
  /**
   * For such a control: what a person can do to it, in place of the usual keys and clicks. An edit that fires no `input`
   * event returns the value that it should leave.
   */
  edits?: Record<string, (control: never, shown: never) => unknown>;
  /** The order of the value's items counts. Otherwise a list is compared as a set. */
  ordered?: boolean;
  /** Stands in for the export, where JSON cannot carry the field's values. */
  standIn?: ElementType;
  /** Further values that an app may give. The first is also its default, as in `value ?? 0`. */
  others: unknown[];
  /** Further texts that a person may enter, good or bad. */
  texts?: string[];
  /** Props that an app may change to: other formats, bounds or options. */
  changes?: object[];
  /** New props are meant to change what the person's text means, as another country does for a phone's digits. */
  rereadsEntry?: boolean;
}

/** Every export of the package, by name. */
export const EXPORTS = { ...main, ...phone };

const listFormat = {
  format: (list) => list.join(' '),
  parse: (text) => (text.trim() ? { status: 'valid', value: text.trim().split(/ +/) } : { status: 'empty' }),
};

const text = {
  keys: 'abc',
  value: 'abc',
  plain: 'abc',
  empty: '',
  format: formats.textFormat,
  others: ['none', 'A b'],
};
const TEXT_CHANGES = [{ case: 'upper' }, { maxLength: 4 }];

const number = {
  others: [0, 4.6, -20, 1234.567],
  texts: ['-3', '.5', '12.50', '1,500', '1.234,56', '750', '5', '1e3'],
};
const NUMBER_CHANGES = [
  { locale: 'de-DE' },
  { locale: 'en-US', maximumFractionDigits: 0 },
  { min: 1, max: 1000 },
  { min: 1, max: 500, outOfRange: 'clamp' },
  { min: 10, max: 5 },
];

const [one, two, three] = ['One', 'Two', 'Three'].map((label, index) => ({ value: index + 1, label }));
const options = [one, two, three];
const OPTION_CHANGES = [{ options: [three, one, two] }, { options: [one, { ...two, disabled: true }, three] }];
const valueOf = (label, props) => props.options.find((option) => option.label === label.textContent)?.value ?? null;
const ticked = (group, props) => [...group.querySelectorAll(':checked')].map(({ labels }) => valueOf(labels[0], props));
const oneOf = {
  props: { options },
  others: [3, 1, 2],
  offers: (value, props) => value === null || props.options.some((option) => option.value === value),
  changes: [...OPTION_CHANGES, { options: [two, three] }],
};

const enter = () => press('Space');
const toggle = { enter, value: true, plain: 'true', empty: false, read: (input) => input.checked, others: [false] };

/** A field that shows its items as chips. */
function listOf(items) {
  const [first, second, third] = items.map(({ value }) => value);
  const chipsAround = (input) => [...input.parentElement.querySelectorAll('.fw-chip')];
  return {
    items,
    keys: `${items[0].label},`,
    value: [first],
    plain: String(first),
    empty: [],
    // React does not draw the chips of a hidden field. Until it is shown again, only its form can tell what it holds.
    read: (input) =>
      input.checkVisibility()
        ? chipsAround(input).map((chip) => valueOf(chip, { options: items }))
        : new FormData(input.form)
            .getAll('field')
            .map((entry) => items.find(({ value }) => `${value}` === entry).value),
    others: [[second, third], [third]],
  };
}

/** Most fields are typed into as their value is written. */
const typedAsIs = (value: string) => ({ keys: value, value, plain: value });

/** One sample for each exported field, under the name of its export. */
export const SAMPLES: Record<string, Sample> = {
  TextField: { ...text, texts: ['two words ', 'straße'], changes: TEXT_CHANGES },
  PasswordField: { ...text, secret: true },
  SearchField: { ...text, changes: TEXT_CHANGES },
  TextArea: {
    ...text,
    ...typedAsIs('a\nb'),
    format: () => ({ format: (value) => value ?? '', parse: (value) => ({ status: 'valid', value }) }),
  },
  DataField: {
    props: { format: listFormat },
    keys: 'a b',
    value: ['a', 'b'],
    plain: 'a b',
    format: (props) => props.format,
    others: [['none'], ['x', 'y']],
    changes: [{ format: { ...listFormat } }],
  },
  NumberField: {
    ...number,
    keys: '1234.5',
    value: 1234.5,
    plain: '1234.5',
    format: formats.numberFormat,
    changes: NUMBER_CHANGES,
  },
  CurrencyField: {
    ...number,
    props: { currency: 'EUR', locale: 'de-DE' },
    keys: '1234,5',
    value: 1234.5,
    plain: '1234.5',
    format: formats.currencyFormat,
    changes: [{ currency: 'JPY' }, { currency: 'USD', locale: 'en-US' }, ...NUMBER_CHANGES.slice(2)],
  },
  PercentField: {
    ...number,
    keys: '7',
    value: 0.07,
    plain: '0.07',
    format: formats.percentFormat,
    changes: NUMBER_CHANGES,
  },
  UnitField: {
    ...number,
    props: { unit: 'kilogram' },
    keys: '72.5',
    value: 72.5,
    plain: '72.5',
    format: formats.unitFormat,
    changes: [{ unitDisplay: 'long' }, ...NUMBER_CHANGES],
  },
  DateField: {
    keys: '1/31/2025',
    value: '2025-01-31',
    plain: '2025-01-31',
    format: formats.dateFormat,
    others: ['2000-01-01', '2024-03-04'],
    texts: ['3/4/25', '31.1.2025', '2/30/2025'],
    changes: [
      { locale: 'en-GB' },
      { locale: 'de-DE' },
      { min: '2025-02-01' },
      { min: '2026-01-01', max: '2025-01-01' },
    ],
  },
  DatePickerField: {
    keys: '1/31/2025',
    value: '2025-01-31',
    plain: '2025-01-31',
    format: formats.dateFormat,
    others: ['2000-01-01', '2024-03-04'],
    texts: ['3/4/25', '2/30/2025'],
    changes: [{ locale: 'en-GB' }, { min: '2025-02-01' }, { min: '2026-01-01', max: '2025-01-01' }],
  },
  DateRangeField: dateRange,
  DateTimeField: dateTime,
  TimeField: {
    keys: '930p',
    value: '21:30',
    plain: '21:30',
    format: formats.timeFormat,
    others: ['00:00', '09:05'],
    texts: ['9:30', '21:30:15'],
    changes: [{ hour12: false }, { seconds: true }, { min: '10:00', max: '22:00' }],
  },
  PatternField: {
    ...typedAsIs('1234'),
    props: { pattern: '##-##', guide: true },
    format: formats.patternFormat,
    others: ['0000', '9876'],
    changes: [{ pattern: '# ###' }, { pattern: '###' }, { pattern: '###-###' }],
  },
  CardNumberField: { ...typedAsIs('378282246310005'), format: formats.cardNumberFormat, others: ['4111111111111111'] },
  CardExpiryField: {
    props: { min: '2025-01' },
    keys: '3/30',
    value: '2030-03',
    plain: '2030-03',
    format: formats.cardExpiryFormat,
    others: ['2040-12'],
    changes: [{ min: '2035-01' }],
  },
  CardCvcField: {
    ...typedAsIs('012'),
    format: formats.cardCvcFormat,
    others: ['000', '1234'],
    changes: [{ brand: 'amex' }, { brand: 'visa' }],
  },
  IbanField: {
    ...typedAsIs('NO9386011117947'),
    keys: 'no9386011117947',
    format: formats.ibanFormat,
    others: ['BE68539007547034'],
  },
  ColorField: {
    ...typedAsIs('#ffaa88'),
    keys: '#fa8',
    format: formats.hexColorFormat,
    others: ['#000000'],
    texts: ['#ffaa8880'],
    changes: [{ alpha: true }],
  },
  OtpField: {
    ...typedAsIs('012345'),
    format: oneTimeCodeFormat,
    others: ['000000'],
    texts: ['123-456'],
    changes: [{ length: 4 }],
  },
  PhoneField: {
    props: { country: 'US', countryPicker: true },
    keys: '2125550123',
    value: '+12125550123',
    plain: '+12125550123',
    format: phoneFormat,
    others: ['+12025550100', '+33639980000'],
    changes: [{ country: 'FR' }, { country: 'DE' }],
    rereadsEntry: true,
  },
  Checkbox: toggle,
  Switch: toggle,
  CheckboxGroup: {
    props: { options },
    enter,
    value: [1],
    plain: '1',
    empty: [],
    read: ticked,
    others: [[2, 3], [3]],
    changes: OPTION_CHANGES,
  },
  RadioGroup: { ...oneOf, enter, value: 1, plain: '1', read: (group, props) => ticked(group, props)[0] ?? null },
  SelectField: {
    ...oneOf,
    keys: 'T',
    value: 2,
    plain: '2',
    read: (select, props) => valueOf(select.selectedOptions[0], props),
    changes: [...oneOf.changes, { placeholder: 'None' }],
  },
  ComboboxField: {
    props: { options },
    keys: 'two',
    value: 2,
    plain: '2',
    format: (props) => ({ ...formats.choiceFormat(props.options), step: undefined }),
    others: [3, 1],
    texts: ['T', 'Thr', 'Tow'],
    changes: [OPTION_CHANGES[0], { options: [...options, { value: 4, label: 'T' }] }],
  },
  MultiSelectField: {
    ...listOf(options),
    props: { options },
    changes: [OPTION_CHANGES[0]],
  },
  TagsField: listOf(options.map(({ label }) => ({ label, value: label }))),
  RangeSlider: rangeSample,
  FileField: fileSample,
  Slider: {
    enter: () => press('End'),
    value: 100,
    plain: '100',
    neverEmpty: true,
    read: (input) => input.valueAsNumber,
    offers: (value, { min = 0, max = 100 }) => value >= min && value <= max,
    others: [0, 40],
    changes: [{ min: 20, max: 50 }, { max: 200 }, { min: 60, max: 50 }],
  },
};
