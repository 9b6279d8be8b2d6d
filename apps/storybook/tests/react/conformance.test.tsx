import {
  CardCvcField,
  CardExpiryField,
  CardNumberField,
  ColorField,
  CurrencyField,
  DataField,
  DateField,
  IbanField,
  NumberField,
  OtpField,
  PatternField,
  PercentField,
  TextField,
  TimeField,
  UnitField,
} from '@fieldwright/react';
import { PhoneField } from '@fieldwright/react/phone';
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
conforms('PatternField', PatternField, {
  props: { pattern: '##-##', guide: true },
  keys: '1234',
  value: '1234',
  plain: '1234',
});
conforms('CardNumberField', CardNumberField, {
  keys: '378282246310005',
  value: '378282246310005',
  plain: '378282246310005',
});
conforms('CardExpiryField', CardExpiryField, {
  props: { min: '2025-01' },
  keys: '3/30',
  value: '2030-03',
  plain: '2030-03',
});
conforms('CardCvcField', CardCvcField, { keys: '012', value: '012', plain: '012' });
conforms('IbanField', IbanField, { keys: 'no9386011117947', value: 'NO9386011117947', plain: 'NO9386011117947' });
conforms('ColorField', ColorField, { keys: '#fa8', value: '#ffaa88', plain: '#ffaa88' });
conforms('OtpField', OtpField, { keys: '012345', value: '012345', plain: '012345' });
conforms('PhoneField', PhoneField, {
  props: { country: 'US', countryPicker: true },
  keys: '2125550123',
  value: '+12125550123',
  plain: '+12125550123',
});
