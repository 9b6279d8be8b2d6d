import { Button, Checkbox, CurrencyField, SelectField, Slider, Switch, TextField } from '@fieldwright/react';
import { check, warn } from '@fieldwright/validators';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { sheet } from './sheet.tsx';

export default { title: 'Foundations/Variants', parameters: { controls: { disable: true } } } satisfies Meta;

export const Sizes = sheet((words) => {
  const row = (size: 'small' | 'medium' | 'large') => (
    <div className="sheet-row">
      <CurrencyField
        aria-label={words[size]}
        size={size}
        currency="EUR"
        defaultValue={25}
        steppers
        style={{ width: 200 }}
      />
      <Button size={size}>{words[size]}</Button>
      <Checkbox label={words.mixed} size={size} indeterminate />
      <Switch label={words.filled} size={size} defaultValue />
    </div>
  );
  return { small: row('small'), medium: row('medium'), large: row('large') };
});

export const Compact: StoryObj = { ...Sizes, globals: { density: 'compact' } };

export const Labels = sheet((words) => {
  const floating = { label: words.floating, labelPlacement: 'floating' } as const;
  const side = { label: words.side, labelPlacement: 'side' } as const;
  return {
    rest: <TextField {...floating} />,
    filled: <CurrencyField {...floating} currency="EUR" defaultValue={25} steppers />,
    focused: <TextField {...floating} placeholder={words.text} />,
    select: <SelectField {...floating} options={[words.first]} defaultValue={words.first} />,
    side: <TextField {...side} description={words.help} startAdornment="#" endAdornment="A" />,
    slider: <Slider {...side} defaultValue={40} />,
    toggle: <Checkbox {...side} />,
  };
});

export const Statuses: StoryObj = {
  ...sheet((words) => {
    const field = (label: string, rule: ReturnType<typeof check<string>>) => (
      <TextField label={label} defaultValue={words.text} rules={[rule]} showValid />
    );
    const passes = check<string>(() => true);
    const fails = check<string>(() => false, { message: words.error });
    const waits = check<string>(() => new Promise<boolean>(() => {}));
    return {
      valid: field(words.valid, passes),
      pending: field(words.pending, waits),
      warning: field(words.warning, warn(fails)),
      invalid: field(words.invalid, fails),
    };
  }),
  async play({ canvasElement, userEvent }) {
    for (const input of canvasElement.querySelectorAll('input')) await userEvent.type(input, '.{Enter}');
  },
};
