import { DateRangeField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import TripExample from './trip.tsx';
import tripCode from './trip.tsx?raw';
import StatementExample from './statement.tsx';
import statementCode from './statement.tsx?raw';
import BookingExample from './booking.tsx';
import bookingCode from './booking.tsx?raw';

export default {
  id: 'fields-daterangefield',
  title: 'Fields/Dates and times/DateRangeField',
  component: DateRangeField,
  tags: ['!dev'],
} satisfies Meta;

export const Trip = example(TripExample, tripCode);
export const Statement = example(StatementExample, statementCode);
export const Booking = example(BookingExample, bookingCode);

export const Playground = {
  ...playground(DateRangeField, { label: 'Trip', value: { start: '2030-07-14', end: '2030-07-21' } }),
  tags: ['dev'],
};
