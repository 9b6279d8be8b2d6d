import { FocusGroup } from '@fieldwright/focus/react';
import { EditableList } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { openLedger } from '../../focus/ledger.ts';
import { rawKey } from '../../focus/page.ts';
import { mount, nextFrame } from '../../harness/mount.tsx';
import { press, screenOf, type } from '../../harness/person.ts';

function list(texts: string[], props = {}) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const mounted = mount(
    <FocusGroup as="form" enterAdvances onSubmit={onSubmit}>
      <EditableList label="Things" defaultValue={texts.map((text, id) => ({ id, text }))} {...props} />
    </FocusGroup>,
  );
  mounted.input.focus();
  const rows = () => [...mounted.container.querySelectorAll('input')];
  const screen = () => rows().map((row) => (row === document.activeElement ? screenOf(row) : row.value));
  return { ...mounted, screen, onSubmit };
}

test('Enter inserts a row after the current one, and never submits', async () => {
  const { container, screen, onSubmit } = list(['milk', 'tea'], { name: 'things' });
  await press('Enter');
  await type('eggs');
  expect(screen()).toEqual(['milk', 'eggs|', 'tea']);
  await press('ArrowDown', 'Enter', 'Enter');
  expect(screen()).toEqual(['milk', 'eggs', 'tea', '|']);
  expect(new FormData(container.querySelector('form')!).getAll('things')).toEqual(['milk', 'eggs', 'tea', '']);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('the Enter of an IME inserts nothing', async () => {
  const { screen } = list(['milk']);
  await rawKey({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 });
  expect(screen()).toHaveLength(1);
});

test.each([
  ['ArrowDown', ['milk', 'tea|']],
  ['ArrowUp', ['milk|', 'tea']],
  ['Backspace', ['milk|', 'tea']],
  ['Shift+Tab', ['[milk]', 'tea']],
])('an empty row goes with %s, in one change', async (key, expected) => {
  const onChange = vi.fn();
  const { screen } = list(['milk', 'tea'], { onChange });
  await press('Enter', key);
  expect(screen()).toEqual(expected);
  expect(onChange).toHaveBeenCalledTimes(2);
});

test('Backspace in the first row moves down, and in the only row to the button', async () => {
  const { screen } = list(['', 'a']);
  await press('Backspace');
  expect(screen()).toEqual(['a|']);
  await press('Backspace', 'Backspace');
  expect([screen(), document.activeElement!.textContent]).toEqual([[], 'Add a row']);
  await press('Enter');
  expect(screen()).toEqual(['|']);
});

test('an empty row does not move the button from under a click', async () => {
  const { screen } = list(['', 'milk']);
  await page.getByRole('button', { name: 'Add a row' }).click();
  expect(screen()).toEqual(['milk', '|']);
});

test('at 1,000 rows, a keystroke renders one of them', async () => {
  const renderStart = vi.fn(() => null);
  list(Array(1000).fill('row'), { renderStart });
  renderStart.mockClear();
  await type('abc');
  expect(new Set(renderStart.mock.calls.map(([row]) => row.id))).toEqual(new Set([0]));
});

test('unmounting releases every listener and observer', async () => {
  const stillAtWork = openLedger();
  const { render } = list(['milk']);
  await press('Enter');
  render(null);
  await nextFrame();
  expect(stillAtWork()).toEqual([]);
});
