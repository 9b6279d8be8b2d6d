import { DatePickerField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PaymentExample from './payment.tsx';
import paymentCode from './payment.tsx?raw';
import DeliveryExample from './delivery.tsx';
import deliveryCode from './delivery.tsx?raw';

export default {
  id: 'fields-datepickerfield',
  title: 'Fields/Dates and times/DatePickerField',
  component: DatePickerField,
  tags: ['!dev'],
} satisfies Meta;

export const Payment = example(PaymentExample, paymentCode);
export const Delivery = example(DeliveryExample, deliveryCode);

export const Playground = {
  ...playground(DatePickerField, { label: 'Delivery', value: '2030-07-14' }),
  tags: ['dev'],
};
