import {
  CurrencyField,
  DataField,
  DateField,
  TimeField,
  NumberField,
  PercentField,
  TextField,
  UnitField,
} from '@fieldwright/react';
import { conforms } from './conformance.tsx';

const listFormat = {
  format: (list) => list.join(' '),
  parse: (text) => ({ status: 'valid', value: text.trim().split(/ +/) }),
};

conforms('TextField', TextField, { keys: 'abc', value: 'abc', plain: 'abc', empty: '' });
conforms('DataField', DataField, { props: { format: listFormat }, keys: 'a b', value: ['a', 'b'], plain: 'a b' });
conforms('NumberField', NumberField, { keys: '1234.5', value: 1234.5, plain: '1234.5' });
conforms('CurrencyField', CurrencyField, {
  props: { currency: 'EUR', locale: 'de-DE' },
  keys: '1234,5',
  value: 1234.5,
  plain: '1234.5',
});
conforms('PercentField', PercentField, { keys: '7', value: 0.07, plain: '0.07' });
conforms('UnitField', UnitField, { props: { unit: 'kilogram' }, keys: '72.5', value: 72.5, plain: '72.5' });
conforms('DateField', DateField, { keys: '1/31/2025', value: '2025-01-31', plain: '2025-01-31' });
conforms('TimeField', TimeField, { keys: '930p', value: '21:30', plain: '21:30' });
