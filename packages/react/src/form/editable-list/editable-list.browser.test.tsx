import { FocusGroup } from '@fieldwright/focus/react';
import { rawKey } from '@fieldwright/harness/focus';
import { openLedger } from '@fieldwright/harness/ledger';
import { mount } from '@fieldwright/harness/mount';
import { Owner } from '@fieldwright/harness/owner';
import { composing, confirm, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { EditableList } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import { expect, test, vi } from 'vitest';
import { page, server } from 'vitest/browser';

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

test.each([
  ['', 0, 'eggs\r\n\r\nrice\n', ['eggs', 'rice|', 'tea'], 0],
  ['milk', 4, ' 1l\neggs', ['milk 1l', 'eggs|', 'tea'], 0],
  ['milk', 4, '\neggs', ['milk', 'eggs|', 'tea'], 0],
  ['milk', 2, 'nt\nsi', ['mint', 'si|lk', 'tea'], 0],
  ['milk', 0, 'eggs\nrice\n', ['eggs', 'rice', '|milk', 'tea'], 2],
  ['milk', 4, ' 1l', ['milk 1l|', 'tea'], 0],
])('Focus and lists 3: in %j at %i, a paste of %j is one change', async (text, caret, pasted, expected, own) => {
  const onChange = vi.fn();
  const { input, screen } = list([text, 'tea'], { onChange });
  input.setSelectionRange(caret, caret);
  await paste(pasted);
  await expect.poll(screen).toEqual(expected);
  expect(onChange.mock.calls.map(([rows]) => rows.findIndex(({ id }) => id === 0))).toEqual([own]);
});

test('pasted lines replace the selection, and each gets a row of its own from createRow', async () => {
  const onChange = vi.fn();
  const { input } = list(['milk'], { onChange, createRow: () => ({ id: 1, text: '', done: false }) });
  input.select();
  await paste('a\nb\nc');
  expect(onChange.mock.calls).toEqual([
    [
      [
        { id: 0, text: 'a' },
        { id: 1, text: 'b', done: false },
        { id: 2, text: 'c', done: false },
      ],
    ],
  ]);
});

test('pasted lines reach an app that answers late', async () => {
  const { container, input } = mount(<Owner field={EditableList} start={[{ id: 0, text: '' }]} lag={50} />);
  input.focus();
  await paste('eggs\nrice');
  await expect.poll(() => screenOf(document.activeElement)).toBe('rice|');
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect([...container.querySelectorAll('input')].map(({ value }) => value)).toEqual(['eggs', 'rice']);
});

// The other drivers can insert text only by a composition.
test.runIf(server.browser === 'chromium')('lines that a keyboard inserts become rows', async () => {
  const { screen } = list(['']);
  await confirm('eggs\nrice');
  await expect.poll(screen).toEqual(['eggs', 'rice|']);
});

test('lines that end a composition are not doubled', async () => {
  const { screen } = list(['']);
  await composing('e');
  await confirm('eggs\nrice');
  await nextFrame();
  expect(screen().join('').replace(/\W/g, '')).toBe('eggsrice');
});

test('dropped lines follow the row', async () => {
  const { input, screen } = list(['milk', 'tea']);
  const dataTransfer = new DataTransfer();
  dataTransfer.setData('text/plain', 'eggs\nrice');
  input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  await expect.poll(screen).toEqual(['milk', 'eggs', 'rice|', 'tea']);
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
