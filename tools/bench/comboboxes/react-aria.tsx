import { useMemo, useState } from 'react';
import { ComboBox, Input, Label, ListBox, ListBoxItem, Popover, useFilter } from 'react-aria-components';
import type { Combobox, Option } from './combobox.ts';

/** It has no limit of its own, so the app searches with the library's filter and gives it the first results. */
export const Field: Combobox = ({ options, limit, onChange }) => {
  const [text, setText] = useState('');
  const { contains } = useFilter({ sensitivity: 'base' });
  const items = useMemo(() => {
    const found: Option[] = [];
    for (const option of options) if (contains(option.label, text) && found.push(option) === limit) break;
    return found;
  }, [options, limit, text, contains]);
  return (
    <ComboBox
      items={items}
      inputValue={text}
      onInputChange={setText}
      onChange={(key) => onChange(key as string | null)}
    >
      <Label>Item</Label>
      <Input />
      <Popover>
        <ListBox style={{ maxHeight: 300, overflow: 'auto' }}>
          {(option: Option) => <ListBoxItem id={option.value}>{option.label}</ListBoxItem>}
        </ListBox>
      </Popover>
    </ComboBox>
  );
};
