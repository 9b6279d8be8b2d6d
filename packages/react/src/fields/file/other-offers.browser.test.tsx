import { mount } from '@fieldwright/harness/mount';
import { FileField } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';
import { drop, fileOf, listed } from './files.test-kit.ts';

test.each([
  ['application/xml', 'a.xml', 'text/xml', true],
  ['text/xml', 'a.xml', 'application/xml', true],
  ['text/xml', 'a.xml', '', true],
  ['audio/wav', 'a.wav', 'audio/x-wav', true],
  ['application/xml', 'a.html', 'text/html', false],
])('accept=%s, with %s reported as %j', async (accept, name, type, isTaken) => {
  const { input, message } = inForm(<FileField label="File" accept={accept} />);
  drop(input, fileOf(name, 'x', type));
  await expect.poll(() => [listed(), !!message()]).toEqual([isTaken ? [name] : [], !isTaken]);
});

test('cancelling the chooser is not heard by the dialog around the field', () => {
  const onCancel = vi.fn();
  const { input } = mount(
    <dialog open onCancel={onCancel}>
      <FileField label="File" />
    </dialog>,
  );
  input.dispatchEvent(new Event('cancel', { bubbles: true }));
  expect(onCancel).not.toHaveBeenCalled();
});

test('a dropped link is refused with a reason', async () => {
  const { input, message } = inForm(
    <>
      <a href="#report">Report</a>
      <FileField label="File" />
    </>,
  );
  await userEvent.dragAndDrop(page.getByRole('link'), input);
  await expect.poll(message).toBe('A link cannot be added. Save the file to your device, then choose it');
});
