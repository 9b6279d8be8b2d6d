import { TimeField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PickupExample from './pickup.tsx';
import pickupCode from './pickup.tsx?raw';
import AppointmentExample from './appointment.tsx';
import appointmentCode from './appointment.tsx?raw';
import BackupExample from './backup.tsx';
import backupCode from './backup.tsx?raw';

export default {
  id: 'fields-timefield',
  title: 'Fields/Dates and times/TimeField',
  component: TimeField,
  tags: ['!dev'],
} satisfies Meta;

export const Pickup = example(PickupExample, pickupCode);
export const Appointment = example(AppointmentExample, appointmentCode);
export const Backup = example(BackupExample, backupCode);

export const Playground = { ...playground(TimeField, { label: 'Pickup time', value: '21:30' }), tags: ['dev'] };
