import { nextFrame } from '@fieldwright/harness/stage';
import { FileField } from '@fieldwright/react';
import { expect, test, vi } from 'vitest';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';
import { fileOf, listed, namesOf } from './files.test-kit.ts';

// A script cannot put a folder in a `DataTransfer`, so these entries stand in for the browser's.

const file = (name: string) => ({ name, fullPath: name, file: vi.fn((give) => give(fileOf(name))) });

/** A folder that gives its batches in turn, or that fails where a batch is an error. */
const folder = (name: string, batches: Iterable<unknown>) => ({
  name,
  isDirectory: true,
  createReader() {
    const rest = batches[Symbol.iterator]();
    return {
      async readEntries(give, fail) {
        const batch = (await rest.next().value) ?? [];
        (batch instanceof Error ? fail : give)(batch);
      },
    };
  },
});

function dropOnField(...entries) {
  const mounted = inForm(<FileField label="Files" name="field" multiple />);
  const items = entries.map((entry) => ({
    kind: 'file',
    webkitGetAsEntry: () => entry,
    getAsFile: () => fileOf(entry.name),
  }));
  const event = new Event('drop', { bubbles: true, cancelable: true });
  mounted.input.dispatchEvent(Object.assign(event, { dataTransfer: { types: ['Files'], items } }));
  return mounted;
}

test("a folder gives its files at any depth, in order and without the system's own", async () => {
  const inner = folder('inner', [[file('3.txt')]]);
  const { entries } = dropOnField(
    folder('top', [
      [file('10.txt'), file('.DS_Store')],
      [inner, file('2.txt')],
    ]),
    file('loose.txt'),
  );
  await expect.poll(listed).toEqual(['2.txt', '3.txt', '10.txt', 'loose.txt']);
  expect(namesOf(entries())).toEqual(listed());
});

test('an endless folder is refused after 1,000 items, with no file opened', async () => {
  const one = file('a.txt');
  function* endless() {
    for (;;) yield Array(100).fill(one);
  }
  const { message } = dropOnField(folder('Photos', endless()), file('loose.txt'));
  await expect.poll(message).toBe('“Photos” holds more than 1000 items. Choose the files that you need');
  expect([listed(), one.file.mock.calls]).toEqual([['loose.txt'], []]);
});

test.each([
  [[], 'There are no files in “Trip”'],
  [[[file('a.txt')], new Error('No access')], '“Trip” could not be opened. Choose the files in it'],
])('a folder that gives nothing says why: %#', async (batches, reason) => {
  const { message } = dropOnField(folder('Trip', batches));
  await expect.poll(message).toBe(reason);
  expect(listed()).toEqual([]);
});

test('no submit goes through while a folder is being read, and a reset gives the folder up', async () => {
  const batch = Promise.withResolvers();
  const { form, message, submitted } = dropOnField(folder('Trip', [batch.promise]));
  form.requestSubmit();
  form.requestSubmit();
  await expect.poll(message).toBe('Wait until the folder has been read');
  form.reset();
  batch.resolve([file('a.txt')]);
  await nextFrame();
  expect([listed(), message(), submitted.mock.calls]).toEqual([[], '', []]);
});
