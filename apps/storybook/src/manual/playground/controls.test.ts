import { expect, test } from 'vitest';
import { controlsFor } from './controls.ts';

const prop = (name: string, type: string, members?: string[]) => ({
  name,
  description: '',
  required: false,
  type: { name: type, value: members?.map((value) => ({ value })) },
});

test.each([
  [prop('locale', 'string'), { control: 'text' }],
  [prop('description', 'ReactNode'), { control: 'text' }],
  [prop('min', 'string | number'), { control: 'number' }],
  [prop('max', 'string | null'), { control: 'text' }],
  [prop('required', 'boolean'), { control: 'boolean' }],
  [prop('size', 'enum', ['"small"', '"large"']), { control: 'select', options: ['small', 'large'] }],
  [prop('onChange', '(value: string) => void'), undefined],
  [prop('defaultValue', 'string'), undefined],
])('the control of $name follows its type', (described, control) => {
  expect(controlsFor([described], {})[described.name]).toEqual(control);
});

test('a first value decides the control of a prop of several types', () => {
  const props = [prop('value', 'T'), prop('guide', 'string | boolean')];
  expect(controlsFor(props, { value: ['a'], guide: true })).toEqual({
    value: { control: 'object' },
    guide: { control: 'boolean' },
  });
});
