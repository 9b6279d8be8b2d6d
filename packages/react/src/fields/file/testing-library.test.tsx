import { FileField } from '@fieldwright/react';
import { fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { fileOf, listed, namesOf } from './files.test-kit.ts';

test("an app's tests can upload, drop and remove files in jsdom", async () => {
  const onChange = vi.fn();
  const { unmount } = render(<FileField label="Files" multiple onChange={onChange} />);
  const input = screen.getByLabelText('Files');
  await userEvent.upload(input, fileOf('a.png', 'x', 'image/png'));
  await userEvent.upload(input, fileOf('b.txt'));
  fireEvent.drop(input, { dataTransfer: { types: ['Files'], files: [fileOf('c.txt')] } });
  await userEvent.click(screen.getByRole('button', { name: 'Remove b.txt' }));
  expect([listed(), namesOf(onChange.mock.lastCall[0])]).toEqual(Array(2).fill(['a.png', 'c.txt']));
  unmount();
});
