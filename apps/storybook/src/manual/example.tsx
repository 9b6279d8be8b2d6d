import type { StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';

/** A story that shows an example's whole file as its code, so that what a reader copies is what was compiled. */
export function example(Example: ComponentType, code: string): StoryObj {
  return {
    render: () => <Example />,
    parameters: { controls: { disable: true }, docs: { source: { code, language: 'tsx' } } },
  };
}
