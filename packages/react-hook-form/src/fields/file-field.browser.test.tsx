import { click, enter, field, says, summaryLines } from '@fieldwright/harness/form';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { ErrorSummary, FieldList, FileField, RangeSlider, TextField } from '@fieldwright/react-hook-form';
import { afterEach, describe, expect, test } from 'vitest';
import { drop, fileOf, listed, namesOf } from '../../../react/src/fields/file/files.test-kit.ts';
import { mountForm, USE_FORMS } from '../form/form.test-kit.tsx';

afterEach(() => localStorage.clear());

const [a, b] = ['a.txt', 'b.txt'].map((name) => fileOf(name));
const files = <FileField name="files" label="Files" multiple accept=".txt" />;

test.each(USE_FORMS)('Form sends the list that is shown, and a refusal stops it once: $setup', async (setup) => {
  const { form, values } = mountForm(files, { ...setup, defaultValues: { files: [] } });
  drop(field('Files'), a, b);
  await click('Remove a.txt');
  drop(field('Files'), fileOf('run.exe'));
  await click('Send');
  expect(values()).toEqual([]);
  await click('Send');
  expect(values().map((sent) => namesOf(sent.files))).toEqual([['b.txt']]);
  form.reset();
  await expect.poll(() => [listed(), field('Files').files.length]).toEqual([[], 0]);
});

test('one file replaces another, from the person or from the app', async () => {
  const { form, values } = mountForm(<FileField name="file" label="File" required />);
  await click('Send');
  await says('File', 'Complete this field');
  drop(field('File'), a);
  drop(field('File'), b);
  await click('Send');
  form.setValue('file', a);
  await expect.poll(listed).toEqual(['a.txt']);
  await click('Send');
  expect(values().map(({ file }) => file.name)).toEqual(['b.txt', 'a.txt']);
});

describe('a saved form', () => {
  const NOT_SAVED = 'Files are not saved with the form. Choose them again, or remove them';
  const stored = () => JSON.parse(localStorage.getItem('draft'));
  const open = (fields = files, defaultValues = { files: [] }) =>
    mountForm(fields, { props: { persist: 'draft' }, defaultValues });
  async function reload(app, ...args) {
    await nextFrame();
    app.unmount();
    const next = open(...args);
    await nextFrame();
    return next;
  }

  test('asks for each file again, until it is chosen or removed', async () => {
    const fields = (
      <>
        <ErrorSummary />
        {files}
      </>
    );
    let app = open(fields);
    await nextFrame();
    drop(field('Files'), a, b);
    app = await reload(app, fields);
    expect(stored()).toEqual({ version: 1, value: { values: {}, texts: { files: '["a.txt","b.txt"]' } } });
    await says('Files', NOT_SAVED);
    drop(field('Files'), b);
    await click('Send');
    expect([listed(), app.values(), summaryLines()]).toEqual([['b.txt', 'a.txt'], [], [`Files: ${NOT_SAVED}`]]);

    app = await reload(app, fields);
    await expect.poll(listed).toEqual(['b.txt', 'a.txt']);
    await click('Remove b.txt');
    expect(stored().value.texts).toEqual({ files: '["a.txt"]' });
    drop(field('Files'), a);
    await click('Send');
    expect([app.values().map((sent) => namesOf(sent.files)), stored()]).toEqual([[['a.txt']], null]);
  });

  test('lets any file answer in a field for one, also in a row of a list', async () => {
    const rows = (
      <FieldList name="rows" newRow={{ scan: null }}>
        {({ name }) => <FileField name={`${name}.scan`} label="Scan" />}
      </FieldList>
    );
    let app = open(rows, { rows: [] });
    await click('Add a row');
    drop(field('Scan'), a);
    app = await reload(app, rows, { rows: [] });
    await says('Scan', NOT_SAVED);
    drop(field('Scan'), b);
    await click('Send');
    expect(app.values().map((sent) => sent.rows[0].scan.name)).toEqual(['b.txt']);
  });

  test.each([
    ['replaced in a list', files, [a], [b], []],
    ['removed from a list', files, [a], [], []],
    ['removed beside another', files, [a, b], [], [b]],
    ['replaced', <FileField key="one" name="files" label="Files" />, a, [b], null],
    ['removed', <FileField key="one" name="files" label="Files" />, a, [], null],
  ])('does not bring back a default file that was %s', async (_, fields, initial, added, held) => {
    let app = open(fields, { files: initial });
    await nextFrame();
    await click('Remove a.txt');
    if (added.length) drop(field('Files'), ...added);
    await nextFrame();
    const names = listed();
    for (let reloads = 0; reloads < 2; reloads++) {
      app = await reload(app, fields, { files: initial });
      await expect.poll(() => [listed(), app.form.getValues('files')]).toEqual([names, held]);
    }
    expect(stored().version).toBe(1);
  });

  test('remembers the files of a step that has been left', async () => {
    const step = (form) => (form.watch('note') ? <TextField key="note" name="note" label="Note" /> : files);
    let app = open(step, { files: [], note: '' });
    await nextFrame();
    drop(field('Files'), a);
    app.form.setValue('note', 'x');
    await nextFrame();
    await enter('Note', 'Taxi');
    app = await reload(app, step, { files: [], note: '' });
    await enter('Note', '');
    await says('Files', NOT_SAVED);
    expect([listed(), app.form.getValues('files')]).toEqual([['a.txt'], []]);
  });

  test.each([[{ values: { files: [null] }, texts: {} }], [{ values: {}, texts: { files: '31/0' } }]])(
    'from before the field was there opens with no files: %j',
    async (value) => {
      localStorage.setItem('draft', JSON.stringify({ version: 1, value }));
      const { values } = open();
      await nextFrame();
      await click('Send');
      expect(values()).toEqual([{ files: [] }]);
    },
  );

  test('brings a range back', async () => {
    const slider = <RangeSlider name="price" label="Price" />;
    let app = open(slider, { price: [20, 60] });
    await nextFrame();
    field('Maximum').focus();
    await press('ArrowUp');
    app = await reload(app, slider, { price: [20, 60] });
    await click('Send');
    expect([field('Maximum').value, app.values()]).toEqual(['61', [{ price: [20, 61] }]]);
  });
});
