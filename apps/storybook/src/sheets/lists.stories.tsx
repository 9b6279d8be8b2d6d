import { ComboboxField, MultiSelectField, TagsField } from '@fieldwright/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { sheet } from './sheet.tsx';
import type { Words } from './words.ts';

export default {
  id: 'foundations-lists',
  title: 'Foundations/Open lists',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const options = (words: Words) => [
  { value: 1, label: words.first, description: words.help, group: words.small },
  { value: 2, label: words.second, group: words.small },
  { value: 3, label: words.text, group: words.large },
  { value: 4, label: words.disabled, disabled: true, group: words.large },
];

/** A sheet whose focused field has its list open. `search` gives the text to type into the field. */
function openList(
  field: (words: Words) => ReactNode,
  others?: (words: Words) => Record<string, ReactNode>,
  search?: (text: string) => string,
): StoryObj {
  const story = sheet((words) => ({
    focused: field(words),
    ...others?.(words),
  }));
  return {
    ...story,
    async play(context) {
      await story.play!(context);
      const input = document.activeElement as HTMLInputElement;
      if (search) {
        const text = search(input.value);
        await context.userEvent.clear(input);
        await context.userEvent.keyboard(text);
      }
      await context.userEvent.keyboard('{ArrowDown}');
      const list = await context.canvas.findByRole('listbox');
      list.closest('.fw-popup')!.removeAttribute('popover');
      list.scrollTop = 0;
    },
  };
}

export const ComboboxFieldOpen = openList((words) => (
  <ComboboxField label={words.focused} options={options(words)} defaultValue={2} />
));

export const ComboboxFieldSearch = openList(
  (words) => {
    const many = Array.from({ length: 200 }, (_, index) => `${words.text} ${index + 1}`);
    return <ComboboxField label={words.focused} options={many} defaultValue={many[0]} />;
  },
  undefined,
  (text) => text.slice(0, 4),
);

export const MultiSelectFieldOpen = openList(
  (words) => <MultiSelectField label={words.focused} options={options(words)} defaultValue={[2, 3]} />,
  (words) => {
    const many = [words.first, words.second, words.text, words.small, words.medium];
    return {
      wrapped: (
        <>
          <TagsField label={words.filled} defaultValue={many} />
          <TagsField label={words.floating} labelPlacement="floating" defaultValue={[words.first]} />
          <TagsField label={words.floating} labelPlacement="floating" />
          <TagsField label={words.small} size="small" defaultValue={[words.first]} />
        </>
      ),
    };
  },
);
