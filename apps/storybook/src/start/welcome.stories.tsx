import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Playground } from './playground.tsx';

export default { title: 'Start/Welcome', tags: ['!dev'] } satisfies Meta;

export const TryIt: StoryObj = { render: () => <Playground /> };

export const PastedSample: StoryObj = {
  render: () => <Playground />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: '1.234,56' }));
    await expect(canvas.getByRole('textbox')).toHaveValue('$1,234.56');
    await expect(canvas.getByRole('status')).toHaveTextContent('1234.56');
  },
};
