import { button, click } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { Owner } from '@fieldwright/harness/owner';
import { paste, press } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { de } from '@fieldwright/messages/de';
import { FieldProvider, FileField } from '@fieldwright/react';
import { transform } from '@fieldwright/validators';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';
import { choose, drop, fileOf, listed, namesOf } from './files.test-kit.ts';

const [a, b, c] = ['a.txt', 'b.txt', 'c.txt'].map((name) => fileOf(name));

function open(props = {}, Field = FileField) {
  const tree = (more?: object) => (
    <>
      <Field label="Files" name="field" {...props} {...more} />
      <button type="reset">Reset</button>
    </>
  );
  const mounted = inForm(tree());
  /** The names on screen, in the input and in the form's data are all these. */
  async function holds(...names: string[]) {
    const { input, entries } = mounted;
    await expect.poll(() => [listed(), namesOf([...input.files]), namesOf(entries())]).toEqual([names, names, names]);
  }
  const messages = () =>
    [...document.querySelectorAll('.fw-message')].map((line) => line.textContent.replace(/\s/g, ' '));
  return { ...mounted, holds, messages, update: (more) => mounted.update(tree(more)) };
}

const picture = () => new Promise<Blob>((resolve) => document.createElement('canvas').toBlob(resolve));

describe('Dates and files 5', () => {
  test('dropped files are submitted by a native form, after the chosen ones', async () => {
    const { form, input, holds, submitted } = open({ multiple: true });
    await userEvent.upload(input, a);
    expect(drop(input, b, c)).toBe(false);
    await holds('a.txt', 'b.txt', 'c.txt');
    form.requestSubmit();
    expect(submitted.mock.calls.map(([files]) => namesOf(files))).toEqual([['a.txt', 'b.txt', 'c.txt']]);
  });

  test('a removed file can be added again', async () => {
    const onChange = vi.fn();
    const { input, holds } = open({ onChange });
    await userEvent.upload(input, a);
    await click('Remove a.txt');
    await holds();
    await userEvent.upload(input, a);
    await holds('a.txt');
    expect(onChange.mock.calls.map(([file]) => file && file.name)).toEqual(['a.txt', null, 'a.txt']);
  });

  test('a reset empties the list and the input, and takes the messages away', async () => {
    const { input, holds, messages } = open({ multiple: true, accept: '.txt' });
    drop(input, a, fileOf('b.exe'));
    await click('Reset');
    await holds();
    expect(messages()).toEqual([]);
  });

  test('a reset returns to the default files, which a script finds at once', async () => {
    const { form, input, holds, entries } = open({ multiple: true, defaultValue: [a] });
    drop(input, b);
    form.reset();
    expect(namesOf(entries())).toEqual(['a.txt']);
    drop(input, c);
    await click('Reset');
    await holds('a.txt');
  });
});

describe('Dates and files 6', () => {
  test('each refused file is named with its reason, the good ones stay, and one submit is stopped', async () => {
    const { form, input, holds, messages, submitted } = open({
      multiple: true,
      accept: '.txt',
      maxSize: 5,
      maxFiles: 2,
    });
    drop(input, a);
    drop(input, fileOf('run.exe'), fileOf('long.txt', '123456'), b, c);
    await holds('a.txt', 'b.txt');
    expect(messages()).toEqual([
      '“run.exe” is the wrong type of file. Choose one of these: .txt',
      '“long.txt” is too large. Choose a file of 5 bytes or less',
      'There is no room for “c.txt”. The most files you can have is 2',
    ]);
    form.requestSubmit();
    expect(submitted).not.toHaveBeenCalled();
    form.requestSubmit();
    expect(submitted).toHaveBeenCalledOnce();
  });

  test('a refused choice leaves the file that was there', async () => {
    const { input, holds, messages } = open({ accept: '.txt', defaultValue: a });
    await userEvent.upload(input, fileOf('run.exe'));
    await expect.poll(messages).toHaveLength(1);
    await holds('a.txt');
    await userEvent.upload(input, b);
    await holds('b.txt');
    expect(messages()).toEqual([]);
  });

  test.each(['.csv', 'text/csv'])('%s takes a CSV file whatever type Windows reports', async (accept) => {
    const { input, holds } = open({ accept });
    drop(input, fileOf('rows.csv', 'x', 'application/vnd.ms-excel'));
    await holds('rows.csv');
  });

  test('of two files with one name, only the one removed goes', async () => {
    const { input, holds, entries } = open({ multiple: true });
    drop(input, ...['1', '2'].map((content) => new File([content], 'a.txt', { lastModified: 0 })));
    await userEvent.click(button('Remove a.txt').first());
    await holds('a.txt');
    expect(await entries()[0].text()).toBe('2');
  });

  test('two files dropped on a field for one are refused', async () => {
    const { input, holds, messages } = open({ defaultValue: a });
    drop(input, b, c);
    await expect.poll(messages).toEqual(['Choose only one file']);
    await holds('a.txt');
  });
});

test('refusals past ten are counted, and all follow the language', async () => {
  const { input, form } = inForm(
    <FieldProvider locale="de" messages={de}>
      <FileField label="Files" multiple maxSize={1500} defaultValue={[fileOf('a', 'x'.repeat(1234))]} />
    </FieldProvider>,
  );
  drop(input, ...Array.from({ length: 13 }, (_, at) => fileOf(`${at}`, 'x'.repeat(2000))));
  const texts = () => [...form.querySelectorAll('.fw-file-size, .fw-message')].map((part) => part.textContent);
  await expect.poll(texts).toHaveLength(12);
  expect([0, 1, 11].map((at) => texts()[at])).toEqual([
    '1,2\u00a0kB',
    '„0“ ist zu groß. Wählen Sie eine Datei mit höchstens 1,5\u00a0kB',
    'Weitere nicht hinzugefügte Dateien: 3',
  ]);
});

test('a pasted picture is added while focus is in the field, and pasted text is not', async () => {
  const onChange = vi.fn();
  const { input, holds } = open({ multiple: true, onChange });
  input.focus();
  await paste('text');
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': await picture() })]);
  await press('ControlOrMeta+v');
  await holds('image.png');
  await press('Tab', 'Tab', 'ControlOrMeta+v');
  expect(onChange.mock.calls.map(([, { reason }]) => reason)).toEqual(['paste']);
});

test('an empty choice, as when the dialog is cancelled, keeps the list', async () => {
  const { input, holds } = open({ multiple: true, defaultValue: [a] });
  choose(input);
  await holds('a.txt');
});

test('a file that was changed on disk and chosen again replaces its old version', async () => {
  const { input, entries } = open({ multiple: true, defaultValue: [a] });
  const transfer = new DataTransfer();
  transfer.items.add(fileOf('a.txt', 'edited'));
  input.files = transfer.files;
  input.dispatchEvent(new Event('cancel'));
  expect(await Promise.all(entries().map((file) => file.text()))).toEqual(['edited']);
});

test('removing by keyboard keeps focus in the field, which is left only once', async () => {
  const [onFocus, onBlur] = [vi.fn(), vi.fn()];
  const { input, holds } = open({ multiple: true, defaultValue: [a, b, c], onFocus, onBlur });
  input.focus();
  await press('Tab', 'Tab', 'Enter');
  expect(document.activeElement.ariaLabel).toBe('Remove c.txt');
  await press('Enter', 'Enter');
  await holds();
  expect([document.activeElement, onBlur.mock.calls]).toEqual([input, []]);
  await press('Tab');
  expect([onFocus.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 1]);
});

test('a name stays text', async () => {
  const name = '<img src=x> {limit} $&.txt';
  const { form, input, holds, messages } = open({ multiple: true, maxSize: 1 });
  drop(input, fileOf(name), fileOf(name, 'xx'));
  await holds(name);
  expect([form.querySelector('img'), messages()]).toEqual([
    null,
    [`“${name}” is too large. Choose a file of 1 byte or less`],
  ]);
});

test('only a small, sound picture has a thumbnail, and every object URL is released', async () => {
  const [made, released] = [vi.spyOn(URL, 'createObjectURL'), vi.spyOn(URL, 'revokeObjectURL')];
  onTestFinished(() => [made, released].forEach((spy) => spy.mockRestore()));
  const type = 'image/png';
  const files = [
    new File([await picture()], 'good.png', { type }),
    new File([new Uint8Array(10_000_001)], 'huge.png', { type }),
    fileOf('broken.png', 'x', type),
    fileOf('drawing.svg', '<svg/>', 'image/svg+xml'),
  ];
  const { container, render } = mount(<FileField label="Files" multiple defaultValue={files} />);
  await expect.poll(() => [...container.querySelectorAll('img')].map((image) => image.naturalWidth)).toEqual([300]);
  render(null);
  expect(new Set(namesOf(made.mock.calls.flat()))).toEqual(new Set(['good.png', 'broken.png']));
  expect(released.mock.calls.flat().sort()).toEqual(made.mock.results.map(({ value }) => value).sort());
});

test("progress shows the app's upload of each file", () => {
  const done = new Map([
    [a, 0.25],
    [b, NaN],
  ]);
  const { form } = open({ multiple: true, defaultValue: [a, b, c], progress: (file) => done.get(file) });
  expect([...form.querySelectorAll('progress')].map((bar) => [bar.ariaLabel, bar.position])).toEqual([
    ['Upload of a.txt', 0.25],
    ['Upload of b.txt', -1],
  ]);
});

describe("with the app's own state", () => {
  test('a late app loses no file', async () => {
    const { input, holds, update } = open({ multiple: true, value: [], onChange() {} });
    drop(input, a);
    drop(input, b);
    update({ value: [a] });
    await holds('a.txt', 'b.txt');
  });

  test('a file that the app leaves out is neither listed nor sent', async () => {
    const accept = (files) => files.filter((file) => file !== b);
    const { input, holds } = open({ field: FileField, multiple: true, start: [] }, (props) => (
      <Owner {...props} accept={accept} />
    ));
    drop(input, a, b);
    await holds('a.txt');
    drop(input, b);
    await holds('a.txt');
  });

  test.each([
    [{ value: 'https://example.com/a.pdf' }, 'This value cannot be used. Enter it again'],
    [{ value: [a, b] }, 'Choose only one file'],
    [{ value: a, accept: '.pdf' }, '“a.txt” is the wrong type of file. Choose one of these: .pdf'],
  ])('a value that the field would not take is an error: %#', (props, error) => {
    const { form, messages, submitted } = open(props);
    form.requestSubmit();
    form.requestSubmit();
    expect([messages(), submitted.mock.calls]).toEqual([[error], []]);
  });
});

test('the file that a rule makes is listed and sent', async () => {
  const { input, holds } = open({ rules: [transform((file) => (file === a ? b : file))] });
  drop(input, a);
  await holds('b.txt');
});

test.each([
  ['read-only', { readOnly: true }, ['a.txt']],
  ['disabled', { disabled: true }, []],
])('a %s field takes no file, and keeps the browser from opening it', async (_, props, sent) => {
  const { form, input, entries } = open({ multiple: true, defaultValue: [a], ...props });
  expect(drop(input.parentElement, b)).toBe(false);
  choose(input, c);
  await nextFrame();
  expect([listed(), namesOf(entries()), form.querySelector('li button:enabled')]).toEqual([['a.txt'], sent, null]);
});

test('an empty field leaves the entries of another input with its name', () => {
  const { input, entries } = inForm(
    <>
      <FileField label="First" name="field" />
      <FileField label="Second" name="field" />
    </>,
  );
  drop(input, a);
  expect(namesOf(entries())).toEqual(['a.txt']);
});

test('files that were chosen before the page hydrated are listed and checked', async () => {
  const tree = <Owner field={(props) => <FileField {...props} multiple accept=".txt" />} start={[]} />;
  const container = stage(serverHtml(tree));
  choose(container.querySelector('input'), a, fileOf('run.exe'));
  const root = hydrateRoot(container, tree);
  onTestFinished(() => root.unmount());
  await expect.poll(() => container.querySelector('output').value).toBe('[{}]');
  expect([listed(), container.querySelector('.fw-message').textContent]).toEqual([
    ['a.txt'],
    expect.stringContaining('run.exe'),
  ]);
});

test.each([{ accept: 'pdf' }, { maxSize: '5MB' }, { maxFiles: 1.5 }])('%j throws, naming the prop', (props) => {
  expect(() => serverHtml(<FileField label="Files" {...props} />)).toThrow(`"${Object.keys(props)[0]}"`);
});
