import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press, type } from '@fieldwright/harness/person';
import { SearchField } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

test('Enter searches, and Escape gives up the edit, then clears, then is left to the page', async () => {
  const onSearch = vi.fn();
  const { form, input } = inForm(<Owner field={SearchField} start="" onSearch={onSearch} />);
  input.focus();
  await type('tea\ns');
  const seen = [];
  form.ownerDocument.addEventListener('keydown', ({ defaultPrevented }) => seen.push(defaultPrevented));
  for (const held of ['tea', '', '']) {
    await press('Escape');
    expect(heldIn(form)).toBe(held);
  }
  expect([onSearch.mock.calls, seen]).toEqual([[['tea']], [true, true, false]]);
});

test('the button clears, and leaves focus in the search box', async () => {
  const { form } = inForm(<Owner field={SearchField} start="tea" />);
  await page.getByRole('button', { name: 'Clear' }).click();
  expect(heldIn(form)).toBe('');
  await expect.element(page.getByRole('searchbox')).toHaveFocus();
});
