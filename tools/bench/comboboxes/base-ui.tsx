import { Combobox as Base } from '@base-ui/react/combobox';
import type { Combobox, Option } from './combobox.ts';

export const Field: Combobox = ({ options, limit, onChange }) => (
  <Base.Root items={options} limit={limit} onValueChange={(option: Option | null) => onChange(option?.value ?? null)}>
    <Base.Input aria-label="Item" />
    <Base.Portal>
      <Base.Positioner>
        <Base.Popup>
          <Base.List style={{ maxHeight: 300, overflow: 'auto' }}>
            {(option: Option) => (
              <Base.Item key={option.value} value={option}>
                {option.label}
              </Base.Item>
            )}
          </Base.List>
        </Base.Popup>
      </Base.Positioner>
    </Base.Portal>
  </Base.Root>
);
