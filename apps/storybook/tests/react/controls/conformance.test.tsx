import {
  Checkbox,
  CheckboxGroup,
  PasswordField,
  RadioGroup,
  SearchField,
  SelectField,
  Slider,
  Switch,
  TextArea,
} from '@fieldwright/react';
import { press } from '../../harness/person.ts';
import { conforms } from '../conformance.tsx';

const options = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
];
const enter = () => press('Space');
const text = { keys: 'abc', value: 'abc', plain: 'abc', empty: '' };

conforms('Checkbox', Checkbox, { enter, value: true, plain: 'true', empty: false });
conforms('Switch', Switch, { enter, value: true, plain: 'true', empty: false });
conforms('CheckboxGroup', CheckboxGroup, { props: { options }, enter, value: [1], plain: '1', empty: [] });
conforms('RadioGroup', RadioGroup, { props: { options }, enter, value: 1, plain: '1' });
conforms('SelectField', SelectField, { props: { options }, keys: 'T', value: 2, plain: '2' });
conforms('Slider', Slider, { enter: () => press('End'), value: 100, plain: '100', neverEmpty: true });
conforms('PasswordField', PasswordField, { ...text, secret: true });
conforms('SearchField', SearchField, text);
conforms('TextArea', TextArea, { ...text, keys: 'a\nb', value: 'a\nb', plain: 'a\nb' });
