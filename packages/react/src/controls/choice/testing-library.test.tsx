import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { CheckboxGroup, PasswordField, RadioGroup, SelectField, Slider, Switch, TextArea } from '../../index.ts';

test("an app's own tests can work the controls in jsdom", async () => {
  const onChange = vi.fn();
  render(
    <form>
      <Switch label="Alerts" onChange={onChange} />
      <RadioGroup label="Speed" options={[1, 2]} onChange={onChange} />
      <CheckboxGroup label="Days" options={['Mon']} onChange={onChange} />
      <SelectField label="Term" options={[6, 12]} onChange={onChange} />
      <Slider label="Limit" onChange={onChange} />
      <TextArea label="Note" onChange={onChange} />
      <PasswordField label="Password" onChange={onChange} />
    </form>,
  );
  await userEvent.click(screen.getByRole('switch', { name: 'Alerts' }));
  await userEvent.click(screen.getByLabelText('2'));
  await userEvent.click(screen.getByText('Mon'));
  await userEvent.selectOptions(screen.getByLabelText('Term'), '12');
  fireEvent.change(screen.getByRole('slider'), { target: { value: '40' } });
  await userEvent.type(screen.getByLabelText('Note'), '{Enter}');
  await userEvent.click(screen.getByRole('button', { name: 'Show password' }));
  await userEvent.type(screen.getByLabelText('Password'), 'x');
  expect(onChange.mock.calls.map(([value]) => value)).toEqual([true, 2, ['Mon'], 12, 40, '\n', 'x']);
});
