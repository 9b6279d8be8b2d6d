import type { StoryObj } from '@storybook/react-vite';
import type { ElementType, ReactNode } from 'react';
import './sheet.css';
import { arabic, english, type Words } from './words.ts';

/** A story that draws a component once in each state. The state named `focused` is given real focus. */
export function sheet(states: (words: Words) => Record<string, ReactNode>): StoryObj {
  return {
    render: (_, { globals }) => (
      <div className="sheet manual-wide">
        {Object.entries(states(globals.locale.startsWith('ar') ? arabic : english)).map(([state, node]) => (
          <div key={state} data-state={state}>
            {node}
          </div>
        ))}
      </div>
    ),
    play({ canvasElement }) {
      const cell = canvasElement.querySelector('[data-state="focused"]');
      const find = (selector: string) => cell?.querySelector<HTMLElement>(selector);
      const control = find('.fw-error-summary, .fw-control') ?? find('input, button, a');
      control?.focus({ preventScroll: true });
      if (cell && !cell.contains(document.activeElement)) throw new Error('Nothing in the focused state took focus.');
    },
  };
}

/** The props of a filled field. The empty one has them too, but for `defaultValue`. */
type Sample = { defaultValue: unknown } & Record<string, unknown>;

/** The six states that every field has. */
export function fieldSheet(Field: ElementType, sample: Sample | ((words: Words) => Sample)): StoryObj {
  return sheet((words) => {
    const { defaultValue, ...props } = typeof sample === 'function' ? sample(words) : sample;
    const filled = { ...props, defaultValue };
    return {
      rest: <Field {...props} label={words.rest} description={words.help} required />,
      filled: <Field {...filled} label={words.filled} description={words.help} />,
      focused: <Field {...filled} label={words.focused} />,
      invalid: <Field {...filled} label={words.invalid} error={words.error} />,
      disabled: <Field {...filled} label={words.disabled} disabled />,
      readOnly: <Field {...filled} label={words.readOnly} readOnly />,
    };
  });
}
