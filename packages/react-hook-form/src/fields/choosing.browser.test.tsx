import { click, enter, field, says } from '@fieldwright/harness/form';
import { paste, press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { ComboboxField, MultiSelectField, TagsField } from '@fieldwright/react-hook-form';
import { email } from '@fieldwright/validators';
import { afterEach, describe, expect, test } from 'vitest';
import { mountForm, SETUPS } from '../form/form.test-kit.tsx';

const options = ['France', 'Germany', 'Spain'].map((label, index) => ({ value: { id: index }, label }));
const [france, germany, spain] = options.map(({ value }) => value);
const loadOptions = (text) =>
  new Promise((resolve) =>
    setTimeout(
      resolve,
      30,
      options.filter(({ label }) => label.includes(text)),
    ),
  );
const fields = (source: object = { options }) => (
  <>
    <ComboboxField name="home" label="Home" {...source} />
    <MultiSelectField name="visited" label="Visited" {...source} />
    <TagsField name="guests" label="Guests" itemRules={[email()]} />
  </>
);
const defaultValues = { home: germany, visited: [], guests: [] };
const chips = () => [...document.querySelectorAll('.fw-chip')].map((chip) => chip.textContent);

afterEach(() => localStorage.clear());

describe.each(SETUPS.flatMap((setup) => [false, true].map((plain) => ({ ...setup, plain }))))(
  '$setup, plain: $plain',
  (setup) => {
    test('a typo blocks the submit, and text that is still in an input is sent as an item', async () => {
      const { values, form } = mountForm(fields(), { ...setup, defaultValues });
      await enter('Home', 'Frnace');
      await press('Tab');
      await paste('Spain, France');
      await click('Send');
      expect([values(), form.getErrors('home').type]).toEqual([[], 'no-such-option']);
      await press('ControlOrMeta+a');
      await paste('france');
      field('Guests').focus();
      await paste('a@example.com');
      await click('Send');
      expect(values()).toEqual([{ home: france, visited: [spain, france], guests: ['a@example.com'] }]);
    });

    test.each([
      ['Home', { home: spain }, () => press('Enter')],
      ['Visited', { visited: [spain] }, () => press('Escape').then(() => click('Send'))],
    ])('a submit waits for the options of %s', async (label, change, submit) => {
      const { values } = mountForm(fields({ loadOptions }), { ...setup, defaultValues });
      field(label).select();
      await paste('Spain');
      await submit();
      await expect.poll(values).toEqual([{ ...defaultValues, ...change }]);
    });

    test('a submit by script does not leave out what is being typed', async () => {
      const { values, container } = mountForm(fields(), { ...setup, defaultValues });
      field('Guests').focus();
      await paste('a@example.com');
      await nextFrame();
      container.querySelector('form').requestSubmit();
      await says('Guests', 'Press Enter to add “a@example.com”');
      expect(values()).toEqual([]);
    });
  },
);

test('setValue and reset replace items and text', async () => {
  const { form } = mountForm(fields(), { defaultValues });
  field('Guests').focus();
  await paste('a@example.com, b');
  form.setValue('visited', [{ id: 0 }]);
  await expect.poll(chips).toEqual(['France', 'a@example.com']);
  form.reset();
  await expect.poll(chips).toEqual([]);
  expect(field('Guests').value).toBe('');
});

describe.each([
  { label: 'Guests', name: 'guests', old: 'z@example.com', other: 'y@example.com', word: 'a@b.co', item: 'a@b.co' },
  { label: 'Visited', name: 'visited', old: france, other: germany, word: 'Spain', item: spain },
])('the item that is being typed in $label', ({ label, name, old, other, word, item }) => {
  const setAndSubmit = (form, items) => {
    form.setValue(name, items);
    document.querySelector('form').requestSubmit();
  };

  test.each([
    ['setValue adds an item', [old, other], (form, items) => form.setValue(name, items)],
    ['setValue replaces the items', [other], (form, items) => form.setValue(name, items)],
    ['setValue gives the same items', [old], (form, items) => form.setValue(name, items)],
    ['setValue gives the default', [], (form, items) => form.setValue(name, items)],
    ['reset gives the same items', [old], (form) => form.reset(form.getValues())],
    ['an autosave follows setValue', [other], setAndSubmit],
  ])('stays when %s', async (_, items, change) => {
    const { form, values } = mountForm(fields(), { defaultValues });
    form.setValue(name, [old]);
    field(label).focus();
    await type(word.slice(0, 3));
    change(form, items);
    await expect.poll(chips).toHaveLength(items.length);
    await nextFrame();
    await type(word.slice(3));
    await press('Tab');
    await click('Send');
    expect(values()).toEqual([{ ...defaultValues, [name]: [...items, item] }]);
  });
});

test("a server's echo of the items leaves the text that could not be added, and its error", async () => {
  const { form, values } = mountForm(fields(), { defaultValues });
  field('Guests').focus();
  await paste('a@b.co, bob@, c@d.co');
  await nextFrame();
  form.setValue('guests', ['a@b.co', 'c@d.co']);
  await nextFrame();
  await click('Send');
  expect([field('Guests').value, form.getErrors('guests').type, values()]).toEqual(['bob@', 'invalid-item', []]);
});

test('setValue replaces the text of a list that the person has left', async () => {
  const { form } = mountForm(fields(), { defaultValues });
  await enter('Guests', 'a@');
  field('Home').focus();
  form.setValue('guests', ['z@example.com']);
  await expect.poll(chips).toEqual(['z@example.com']);
  expect(field('Guests').value).toBe('');
});

test.each([
  ['values', 'Spain', 'a@example.com', spain],
  ['texts that give none', 'Spian', 'a@', null],
])('a saved form brings back the items, and %s', async (_, home, guest, held) => {
  const open = () => mountForm(fields(), { defaultValues, props: { persist: 'draft' } });
  const first = open();
  await enter('Home', home);
  await press('Tab');
  await paste('France, Germany');
  await press('Tab');
  await paste('z@example.com,');
  await type(guest);
  await nextFrame();
  const saved = localStorage.getItem('draft');
  first.unmount();
  localStorage.setItem('draft', saved);

  const { form } = open();
  await expect.poll(() => field('Home').value).toBe(home);
  await expect.poll(() => field('Guests').value).toBe(guest);
  expect(form.getValues()).toEqual({ home: held, visited: [france, germany], guests: ['z@example.com'] });
});

test('a saved choice that is no longer an option waits until it is one again', async () => {
  const props = { persist: 'draft' };
  const first = mountForm(fields(), { defaultValues, props });
  await enter('Home', 'Spain');
  await press('Tab');
  first.unmount();
  let offered = options.slice(0, 2);
  const { form, setOptions } = mountForm(() => fields({ options: offered }), { defaultValues, props });
  await nextFrame();
  expect([form.getValues('home'), field('Home').value]).toEqual([germany, 'Germany']);
  offered = options;
  setOptions({});
  await expect.poll(() => field('Home').value).toBe('Spain');
});
