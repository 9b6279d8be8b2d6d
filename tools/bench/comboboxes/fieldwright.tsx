import { ComboboxField } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import type { Combobox } from './combobox.ts';

export const Field: Combobox = ({ options, onChange }) => (
  <ComboboxField label="Item" options={options} onChange={onChange} />
);
