import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { FocusGroup, FocusScope } from './react.ts';

// Apps test in jsdom, which has no layout.

test('Enter skips what is hidden', async () => {
  render(
    <FocusGroup enterAdvances defaultValue={null}>
      <input aria-label="First" />
      <div hidden>
        <input />
      </div>
      <input aria-label="Last" />
    </FocusGroup>,
  );
  await userEvent.type(screen.getByLabelText('First'), '{Enter}');
  expect(document.activeElement).toBe(screen.getByLabelText('Last'));
});

test('a scope has given focus back by the time that a render returns', () => {
  const page = (open) => (
    <>
      <button>Open</button>
      {open && (
        <FocusScope contain>
          <input />
        </FocusScope>
      )}
    </>
  );
  const { rerender } = render(page(false));
  screen.getByRole('button').focus();
  rerender(page(true));
  expect(document.activeElement).toBe(screen.getByRole('textbox'));
  rerender(page(false));
  expect(document.activeElement).toBe(screen.getByRole('button'));
});
