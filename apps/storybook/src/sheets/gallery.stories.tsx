import { FieldProvider, type FieldProps } from '@fieldwright/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import * as stories from './sheets.stories.tsx';

export default { title: 'Foundations/Gallery' } satisfies Meta;

const sheets = Object.entries<StoryObj>(stories).filter(([, story]) => story.render);

/** Every sheet on one page, for a look at the whole and for the tests that hold for all components. */
export const Gallery: StoryObj<Pick<FieldProps<unknown>, 'size' | 'labelPlacement'>> = {
  args: { size: 'medium', labelPlacement: 'top' },
  argTypes: {
    size: { control: 'inline-radio', options: ['small', 'medium', 'large'] },
    labelPlacement: { control: 'inline-radio', options: ['top', 'floating', 'side'] },
  },
  // Each sheet goes through axe alone.
  tags: ['!test'],
  // The error summary takes focus as it appears, halfway down the page.
  play: () => scrollTo(0, 0),
  render: (defaults, context) => (
    <FieldProvider defaults={defaults}>
      {sheets.map(([name, { render }]) => (
        <section key={name} data-sheet={name} className="manual-wide">
          <h2>{name}</h2>
          {render!({}, context as never)}
        </section>
      ))}
    </FieldProvider>
  ),
};
