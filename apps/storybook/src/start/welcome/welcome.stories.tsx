import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Playground } from './playground.tsx';

export default {
  title: 'Start/Welcome',
  tags: ['!dev'],
  parameters: { docs: { toc: { disable: true } } },
} satisfies Meta;

export const TryIt: StoryObj = { render: () => <Playground /> };

export const PastedSample: StoryObj = {
  render: () => <Playground />,
  async play({ canvas, userEvent }) {
    const held = canvas.getByLabelText(/The app holds/);
    await userEvent.click(canvas.getByRole('button', { name: /German invoice/ }));
    await expect(canvas.getByRole('textbox')).toHaveValue('$1,234.56');
    await expect(held).toHaveTextContent('1234.56');

    await userEvent.click(canvas.getByRole('button', { name: /Not a number/ }));
    await expect(canvas.getByRole('textbox')).toHaveAccessibleDescription(/number/);
    await expect(held).toHaveTextContent('1234.56');

    await userEvent.selectOptions(canvas.getByLabelText('Locale'), 'German (Germany)');
    await expect(canvas.getByRole('textbox')).toHaveValue('1.234,56\u00a0$');
  },
};
