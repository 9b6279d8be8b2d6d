import { paste, press, type } from '@fieldwright/harness/person';
import { MultiSelectField } from '@fieldwright/react';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import {
  activeRow,
  chips,
  COUNTRIES,
  owned,
  rows,
  server,
  spoken,
  SPRINGFIELDS,
} from '../../../parts/listbox/listbox.test-kit.tsx';

const multi = (props?: object) => owned(MultiSelectField, { start: [], options: COUNTRIES, ...props });

test('Enter and a click add and remove options, and the list stays open', async () => {
  const { held, input, submitted, entries } = multi();
  await type('an');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  expect([held(), input.value, activeRow()]).toEqual([['de'], '', undefined]);
  await press('ArrowDown', 'ArrowDown', 'ArrowDown');
  expect(spoken()).toEqual(['Germany, selected, 3 of 6', 'Added: Germany']);
  await page.getByRole('option', { name: 'Spain' }).click();
  expect([entries(), page.getByRole('option', { selected: true }).elements().length]).toEqual([['de', 'es'], 2]);
  await press('Enter');
  expect([held(), spoken()[1], page.getByRole('listbox').element().ariaMultiSelectable]).toEqual([
    ['es'],
    'Removed: Germany',
    'true',
  ]);
  await press('Tab');
  expect([held(), rows(), submitted.mock.calls]).toEqual([['es'], [], []]);
});

test.each(['France, Korea, Republic of, at', 'france\nKorea, Republic of\nÖsterreich\n'])(
  'Choosing 6: %j gives three items',
  async (text) => {
    const { held, input } = multi();
    await paste(text);
    expect([held(), input.value, rows()]).toEqual([['fr', 'kr', 'at'], '', []]);
  },
);

test('a typed comma ends an item, unless a label goes on after it', async () => {
  const { held } = multi({ options: ['Paris', 'Paris, Texas', 'Rome', 'Oslo'] });
  await type('Rome,');
  expect(held()).toEqual(['Rome']);
  await type('Paris, Texas, Paris, Oslo');
  await press('Tab');
  expect(held()).toEqual(['Rome', 'Paris, Texas', 'Paris', 'Oslo']);
});

test('Choosing 6 and 8: a name that matches nothing stays as text, is named, and blocks', async () => {
  const { held, input, message, send, submitted } = multi();
  await paste('France, Spian, Germany, Prussia');
  expect([held(), input.value, rows()]).toEqual([['fr', 'de'], 'Spian, Prussia', []]);
  expect(message()).toBe('“Spian” is not an option. Choose one from the list');
  await send();
  expect(submitted).not.toHaveBeenCalled();
  input.focus();
  await press('End', ...Array(7).fill('Backspace'));
  await type('aus');
  await press('ArrowDown', 'Enter');
  expect([held(), input.value]).toEqual([['fr', 'de', 'at'], 'Spian']);
});

test('Choosing 4: equal labels are picked one by one, and typed, the field asks which', async () => {
  const { held, message } = multi({ options: SPRINGFIELDS });
  await type('Springfield');
  await press('Enter');
  expect(message()).toMatch(/^Several options/);
  await press('ArrowUp', 'Enter', 'ArrowDown', 'Enter');
  expect([held(), message()]).toEqual([['MA', 'IL'], '']);
});

test('Choosing 7: an option is not added twice, and with allowCustom other text is an item', async () => {
  const { held, message } = multi({ start: ['fr'], allowCustom: true });
  await paste('FR, Atlantis, atlantis');
  expect([held(), message()]).toEqual([['fr', 'Atlantis'], '“France” is already added']);
});

test('Choosing 3: labels appear when the options arrive, and an item that loses its option blocks', async () => {
  const { update, send, message, submitted } = multi({ start: ['de', 'es'], options: [] });
  update({ options: COUNTRIES });
  expect(chips()).toEqual(['Germany', 'Spain']);
  update({ options: COUNTRIES.slice(0, 3) });
  await send();
  expect([message(), submitted.mock.calls]).toEqual(['“Spain” is not an option. Remove it', []]);
});

test('a pick from the whole list leaves a typo in place, and late options make an item of it', async () => {
  const { held, input, update } = multi({ classNames: { popup: 'a', option: 'b' } });
  await paste('France, Italy');
  await page.getByRole('button', { name: 'Show options' }).click();
  expect(document.querySelectorAll('.fw-popup.a .fw-listbox-option.b')).toHaveLength(6);
  await page.getByRole('option', { name: 'Germany' }).click();
  await press('Tab');
  expect([held(), input.value]).toEqual([['fr', 'de'], 'Italy']);
  update({ options: [...COUNTRIES, 'Italy'] });
  await expect.poll(held).toEqual(['fr', 'de', 'Italy']);
});

describe('with loadOptions', () => {
  function loading() {
    const remote = server();
    return { ...remote, ...multi({ options: undefined, loadOptions: remote.loadOptions }) };
  }

  test('Choosing 3: a chosen item survives a search that lacks it, and a submit waits for the text', async () => {
    const { answer, send, submitted } = loading();
    await paste('fra');
    await answer('fra');
    await press('ArrowDown', 'Enter');
    await paste('spain');
    await send();
    expect(submitted).not.toHaveBeenCalled();
    await answer('spain');
    expect([chips(), submitted.mock.calls]).toEqual([['France', 'Spain'], [[['fr', 'es']]]]);
  });

  test('Choosing 6: each name of a paste is looked up', async () => {
    const { answer, held, input, message } = loading();
    await paste('Spain\nAtlantis\nFrance');
    for (const text of ['France', 'Spain', 'Atlantis']) await answer(text);
    expect([held(), input.value, message()]).toEqual([
      ['es', 'fr'],
      'Atlantis',
      expect.stringMatching(/^“Atlantis” is not/),
    ]);
  });

  test('Enter before the answer ends the name, so that the next can be typed at once', async () => {
    const { answer, held, input } = loading();
    await paste('Spain');
    await press('Enter');
    await type('France');
    await press('Enter');
    for (const text of ['Spain', 'France', 'Spain, France']) await answer(text);
    expect([held(), input.value]).toEqual([['es', 'fr'], '']);
  });

  test('a paste of too many names is refused before any request', async () => {
    const { message, loadOptions, input } = loading();
    await paste(Array.from({ length: 26 }, (_, index) => `Name ${index}`).join('\n'));
    expect([message(), input.value, loadOptions.mock.calls]).toEqual([
      'Paste no more than 25 at a timeNothing was pasted',
      '',
      [],
    ]);
  });
});
