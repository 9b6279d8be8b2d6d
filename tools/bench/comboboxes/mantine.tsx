import { MantineProvider, Select } from '@mantine/core';
import '@mantine/core/styles.css';
import type { Combobox } from './combobox.ts';

export const Field: Combobox = ({ options, limit, onChange }) => (
  <MantineProvider>
    <Select label="Item" searchable data={options} limit={limit} onChange={onChange} />
  </MantineProvider>
);
