import { DateTimeField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import ReminderExample from './reminder.tsx';
import reminderCode from './reminder.tsx?raw';
import CallExample from './call.tsx';
import callCode from './call.tsx?raw';
import DeadlineExample from './deadline.tsx';
import deadlineCode from './deadline.tsx?raw';

export default {
  id: 'fields-datetimefield',
  title: 'Fields/Dates and times/DateTimeField',
  component: DateTimeField,
  tags: ['!dev'],
} satisfies Meta;

export const Reminder = example(ReminderExample, reminderCode);
export const Call = example(CallExample, callCode);
export const Deadline = example(DeadlineExample, deadlineCode);

export const Playground = {
  ...playground(DateTimeField, { label: 'Call', value: '2030-07-14T09:30:00-04:00', timeZone: 'America/New_York' }),
  tags: ['dev'],
};
