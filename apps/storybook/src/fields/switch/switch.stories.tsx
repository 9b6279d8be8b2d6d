import { Switch } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import AlertsExample from './alerts.tsx';
import alertsCode from './alerts.tsx?raw';
import StatesExample from './states.tsx';
import statesCode from './states.tsx?raw';

export default {
  id: 'fields-switch',
  title: 'Fields/Choices/Switch',
  component: Switch,
  tags: ['!dev'],
} satisfies Meta;

export const Alerts = example(AlertsExample, alertsCode);
export const States = example(StatesExample, statesCode);

export const Playground = { ...playground(Switch, { label: 'Alerts', value: true }), tags: ['dev'] };
