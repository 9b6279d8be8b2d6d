import { choiceFormat, currencyFormat } from '@fieldwright/formatters';
import { SAMPLES, type Sample } from '../../samples.test-kit.ts';

/** A field to test: a sample, and the export that it is for. */
export interface Subject extends Sample {
  exportName: string;
  /** The field has only some of its options, and asks a server for the others. */
  loadsOptions?: boolean;
}

const SERVER_TIME = 300;
const { options } = SAMPLES.ComboboxField.props;

function loadOptions(text: string) {
  const found = options.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
  return new Promise((resolve) => setTimeout(resolve, SERVER_TIME, found));
}

/** The app gives only the value 3, since the field knows no other label until it has asked. */
const loading = { loadsOptions: true, props: { options: options.slice(2), loadOptions }, changes: undefined };

const dollars = (valueAs: string, value: unknown, others: unknown[]): Subject => ({
  exportName: 'CurrencyField',
  props: { currency: 'USD', valueAs },
  format: currencyFormat,
  keys: '12.50',
  value,
  plain: String(value),
  others,
  texts: ['500', '750.25'],
  changes: [{ currency: 'JPY' }, { currency: 'EUR', locale: 'de-DE' }, { currency: 'KWD' }],
});

/** Every field, and those setups of a field that keep their value in another way. */
export const SUBJECTS: Record<string, Subject> = {
  ...Object.fromEntries(Object.entries(SAMPLES).map(([name, sample]) => [name, { ...sample, exportName: name }])),
  'CurrencyField in minor units': dollars('minorUnits', 1250, [0, 90000]),
  'CurrencyField with decimals': dollars('decimal', '12.50', ['0.00', '100.50']),
  'ComboboxField with loadOptions': {
    ...SAMPLES.ComboboxField,
    ...loading,
    exportName: 'ComboboxField',
    format: () => choiceFormat(options),
    value: 3,
    others: [3],
    texts: ['One', 'Thr', 'Tow'],
  },
  'MultiSelectField with loadOptions': {
    ...SAMPLES.MultiSelectField,
    ...loading,
    exportName: 'MultiSelectField',
    value: [3],
    others: [[3]],
  },
};
