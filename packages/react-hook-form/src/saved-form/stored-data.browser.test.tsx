import { click, enter, field, says } from '@fieldwright/harness/form';
import { type } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { FieldProvider } from '@fieldwright/react';
import { DateField, FileField, NumberField, TagsField, TextField } from '@fieldwright/react-hook-form';
import { afterEach, expect, test, vi } from 'vitest';
import byReleases from '../../cases/saved-by-releases.json';
import { describedFields, shownUnder } from '../form/described-fields.test-kit.tsx';
import { mountForm } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const save = (value) => localStorage.setItem('k', JSON.stringify({ version: 1, value: { texts: {}, ...value } }));
const saved = () => JSON.parse(localStorage.getItem('k'))?.value;

async function open(fields, defaultValues, props = {}) {
  const app = mountForm(fields, { defaultValues, props: { persist: 'k', ...props } });
  await nextFrame();
  return app;
}

// Each release wrote `stored` in Chromium, and after a reload showed `shown` and held `values`. A case has `right` where
// the release could not open its own data.
test.each(byReleases)('what $release saved opens: $title', async (given) => {
  const { shown, values } = given.right ?? given;
  localStorage.setItem('k', given.stored);
  const fields = <FieldProvider locale={given.locale}>{describedFields(given.fields)}</FieldProvider>;
  const { container, form } = await open(fields, structuredClone(given.defaultValues));
  await expect.poll(() => shownUnder(container)).toEqual(shown);
  expect(form.getValues()).toEqual(values);
});

test('a text from en-US is not read as another day in en-GB', async () => {
  const day = (locale) => <DateField name="day" label="Day" locale={locale} min="2025-04-01" />;
  const first = await open(day('en-US'), { day: null });
  await enter('Day', '03/04/2025');
  first.unmount();
  const { form } = await open(day('en-GB'), { day: null });
  expect(form.getValues()).toEqual({ day: null });
});

test('a malformed entry does not void the others', async () => {
  save({ values: { a: 'kept', 'x.__proto__.y': 1 }, texts: { n: '-', a: 7 }, locales: [] });
  const fields = describedFields([
    { is: 'TextField', name: 'a' },
    { is: 'NumberField', name: 'n' },
  ]);
  const { container } = await open(fields, { a: '', n: null });
  await expect.poll(() => shownUnder(container)).toEqual(['kept', '-']);
});

test('when storage is full, the app hears of it, and only entries that are still true come back', async () => {
  const onPersistError = vi.fn();
  const fields = (
    <>
      <TextField name="name" label="Name" />
      <NumberField name="n" label="N" />
    </>
  );
  const first = await open(fields, { name: '', n: null }, { onPersistError });
  await enter('Name', 'Ada');
  await enter('N', '15');
  for (let size = 2 ** 23, count = 0; size >= 1;) {
    try {
      localStorage.setItem(`${count++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
  await type('000000');
  expect(onPersistError.mock.lastCall[0].name).toBe('QuotaExceededError');
  first.unmount();
  const { form } = await open(fields, { name: '', n: null });
  expect(form.getValues()).toEqual({ name: 'Ada', n: null });
});

test('restored text that is unreadable shows its error at once', async () => {
  save({ values: { n: null }, texts: { n: '750' } });
  await open(<NumberField name="n" label="N" max={500} />, { n: 1 });
  await says('N', 'Enter 500 or less');
});

const tagsAndFile = (
  <>
    <TagsField name="tags" label="Tags" />
    <FileField name="file" label="File" />
  </>
);

function drop(file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  field('File').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

test('a tag that is being typed is saved, although the last edit was to another field', async () => {
  const first = await open(tagsAndFile, { tags: [], file: null });
  await enter('Tags', 'red');
  drop(new File(['x'], 'a.txt'));
  await expect.poll(() => saved().texts.file).toBe('["a.txt"]');
  first.unmount();
  const { container } = await open(tagsAndFile, { tags: [], file: null });
  await expect.poll(() => shownUnder(container)).toEqual(['red', 'Remove a.txt']);
});

test("the name of an iframe's file is saved", async () => {
  const { File: FrameFile } = stage('<iframe></iframe>').querySelector('iframe').contentWindow;
  const { form } = await open(tagsAndFile, { tags: [], file: null });
  form.setValue('file', new FrameFile(['x'], 'a.txt'));
  await expect.poll(() => saved()?.texts).toEqual({ file: '["a.txt"]' });
});

test('text in a step that has not mounted since the reload still stops the submit', async () => {
  const fields = ({ watch }) => watch('shown') && <NumberField name="n" label="N" max={500} />;
  const first = await open(fields, { n: 1, shown: true });
  await enter('N', '750');
  first.unmount();
  const { form, values, container } = await open(fields, { n: 1, shown: false });
  await click('Send');
  expect([values(), container.querySelector('.fw-form-error').textContent]).toEqual([[], 'N: Enter 500 or less']);
  form.setValue('shown', true);
  await expect.poll(() => field('N')?.value).toBe('750');
  await enter('N', '75');
  await click('Send');
  expect(values()).toEqual([{ n: 75, shown: true }]);
});
