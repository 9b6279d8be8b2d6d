import type { StoryObj } from '@storybook/react-vite';
import type { ElementType } from 'react';
import { waitFor } from 'storybook/test';
import { fieldSheet, sheet } from './sheet.tsx';
import type { Words } from './words.ts';

/** Puts a bound and two unavailable days into the month of the pictures' fixed day. */
export const JUNE = { min: '2025-06-04', isUnavailable: (day: string) => day === '2025-06-20' || day === '2025-06-21' };

/** The six states of every field, and under them the field with its calendar open. */
export function calendarSheet(
  Field: ElementType,
  sample: { defaultValue: unknown } & Record<string, unknown>,
  whenOpen: (words: Words) => object,
): StoryObj {
  const closed = fieldSheet(Field, sample);
  const open = sheet((words) => ({ open: <Field {...sample} {...whenOpen(words)} label={words.calendar} /> }));
  return {
    render: (args, context) => (
      <>
        {closed.render!(args, context)}
        {open.render!(args, context)}
      </>
    ),
    async play(context) {
      const cell = context.canvasElement.querySelector('[data-state="open"]')!;
      cell.querySelector<HTMLElement>('.fw-calendar-button')!.click();
      const day = await waitFor(() => {
        if (!document.activeElement?.matches('.fw-day')) throw new Error('The calendar did not take focus.');
        return document.activeElement as HTMLElement;
      });
      // A calendar stays open while nothing has focus.
      day.blur();
      cell.querySelector('.fw-popup')!.removeAttribute('popover');
      await closed.play!(context);
    },
  };
}
