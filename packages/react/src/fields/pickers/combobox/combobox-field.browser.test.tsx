import { autofill, composing, confirm, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { ComboboxField, FieldProvider } from '@fieldwright/react';
import { de } from '@fieldwright/messages';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  activeRow,
  COUNTRIES,
  note,
  owned,
  rows,
  spoken,
  SPRINGFIELDS,
} from '../../../parts/listbox/listbox.test-kit.tsx';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

const combobox = (props?: object) => owned(ComboboxField, { options: COUNTRIES, ...props });
const retype = (text) => press('ControlOrMeta+a').then(() => type(text));

describe('the value is the text’s', () => {
  test.each(['France', 'fRANCE ', 'fr'])('Choosing 1: holding Germany, %o and Tab give France', async (text) => {
    const { input, held, send, submitted } = combobox({ start: 'de' });
    await retype(text);
    await press('Tab');
    await send();
    expect([input.value, held(), submitted.mock.calls]).toEqual(['France', 'fr', [[['fr']]]]);
  });

  test.each([
    ['Frnace', '“Frnace” is not an option. Choose one from the list'],
    ['Fran', '“Fran” is not an option. Choose one from the list'],
    ['prussia', '“Prussia” cannot be chosen'],
  ])('Choosing 1: %s stays with its reason, and nothing is sent', async (text, reason) => {
    const { input, held, send, submitted, message, entries } = combobox({ start: 'de' });
    await retype(text);
    expect([held(), entries(), message()]).toEqual([null, [''], '']);
    await press('Tab');
    await send();
    expect([input.value, message(), submitted.mock.calls]).toEqual([text, reason, []]);
  });

  test.each(['Germany', 'DE', 'Deutschland'])('Choosing 2: autofill with %s picks its option', async (text) => {
    const { input, held } = combobox();
    input.blur();
    autofill(input, text);
    await nextFrame();
    expect([input.value, held(), rows()]).toEqual(['Germany', 'de', []]);
  });

  test('Choosing 2: the list follows a composition, and its Enter only confirms the text', async () => {
    const { input, held, submitted } = combobox();
    await composing('fra');
    expect(rows()).toEqual(['France']);
    await confirm('fra');
    await press('ArrowDown');
    // Safari sends this Enter after the composition has ended.
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true, cancelable: true }));
    await nextFrame();
    expect([input.value, held(), activeRow(), submitted.mock.calls]).toEqual(['fra', null, 'France', []]);
  });

  test('a tap on an option ends a composition', async () => {
    const { input, held } = combobox();
    await composing('fra');
    await page.getByRole('option').click();
    await press('Tab');
    expect([input.value, held()]).toEqual(['France', 'fr']);
  });

  test('Choosing 3: a label appears when its option arrives, and a value that never gets one is refused', async () => {
    const onChange = vi.fn();
    const { input, update, message, send, submitted } = combobox({ start: 'de', options: [], onChange });
    update({ options: COUNTRIES });
    expect([input.value, message(), onChange.mock.calls]).toEqual(['Germany', '', []]);
    update({ options: COUNTRIES.slice(0, 2) });
    await send();
    expect([input.value, message(), submitted.mock.calls]).toEqual(['Germany', 'Choose one of the options', []]);
  });

  test.each([
    ['is being typed', []],
    ['has been left', ['Tab']],
  ])('Choosing 3: options that arrive late give the app the value of text that %s', async (_, keys) => {
    const { held, update, message } = combobox({ options: [] });
    await type('france');
    await press(...keys);
    update({ options: COUNTRIES });
    await expect.poll(held).toBe('fr');
    expect(message()).toBe('');
  });

  test('with allowCustom, text that is an option’s value and not its label is no value', async () => {
    const { held } = combobox({ allowCustom: true, options: [{ value: '12', label: 'Board room' }] });
    await type('12');
    expect([held(), note()]).toEqual([null, 'No results']);
  });

  test('Choosing 4: of two equal labels the one picked is held, and typed, the field asks which', async () => {
    const { held, message, send, submitted, input } = combobox({ options: SPRINGFIELDS });
    await type('Springfield');
    await press('Tab');
    expect([held(), message()]).toEqual([null, 'Several options are “Springfield”. Choose one from the list']);
    input.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await send();
    input.focus();
    await press('ArrowDown', 'ArrowUp', 'Enter');
    await send();
    expect([held(), message(), submitted.mock.calls]).toEqual(['IL', '', [[['MA']], [['IL']]]]);
    input.focus();
    await press('End');
    await type('x');
    await press('Escape', 'Escape');
    expect([input.value, held(), message()]).toEqual(['Springfield', 'IL', '']);
  });

  test('case and accents tell two labels apart, and an option that is listed twice is one', async () => {
    const { held } = combobox({
      options: ['Resume', 'Résumé', 'Other', { value: 'Other', label: 'Other', group: 'G' }],
    });
    const read = [];
    for (const text of ['resume', 'Résumé', 'résume', 'other']) {
      await press('ControlOrMeta+a');
      await paste(`${text}\n`);
      read.push(held());
    }
    expect(read).toEqual(['Resume', 'Résumé', null, 'Other']);
  });

  test('with allowCustom, text that matches nothing is the value', async () => {
    const { held, send, submitted } = combobox({ allowCustom: true });
    await type(' Atlantis ');
    expect([held(), note()]).toEqual(['Atlantis', 'No results. “Atlantis” can be used as it is']);
    await press('Enter');
    await retype('spain');
    await send();
    expect(submitted.mock.calls).toEqual([[['Atlantis']], [['es']]]);
  });

  test('an object from a server is known by its id, and 0 and false are values', async () => {
    const options = [{ id: 7, name: 'Seven' }, 0, false].map((value) => ({
      value,
      label: `Is ${value.name ?? value}`,
    }));
    const { input, held, entries } = combobox({ options, start: { id: 7 }, required: true });
    expect([input.value, entries()]).toEqual(['Is Seven', ['7']]);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([input.value, held()]).toEqual(['Is 0', 0]);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([input.value, held(), input.ariaInvalid]).toEqual(['Is false', false, null]);
  });

  test('a pick is one change and one commit, and an app that refuses it keeps its own', async () => {
    const [onChange, onCommit] = [vi.fn(), vi.fn()];
    const { input } = combobox({ onChange, onCommit, accept: (value, held) => (value === 'fr' ? held : value) });
    await press('ArrowDown', 'Enter');
    expect(onChange.mock.calls).toEqual([['at', { text: 'Austria', plainText: 'at', reason: 'pick', valid: true }]]);
    expect(onCommit).toHaveBeenCalledOnce();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await expect.poll(() => input.value).toBe('Austria');
  });
});

describe('the list', () => {
  test('follows the ARIA pattern, and speaks', async () => {
    const { input, held, submitted } = combobox();
    expect([input.role, input.ariaExpanded, rows()]).toEqual(['combobox', 'false', []]);
    await press('Alt+ArrowDown');
    expect([input.ariaExpanded, activeRow(), spoken()]).toEqual(['true', undefined, ['Results: 6']]);
    expect(document.getElementById(input.getAttribute('aria-controls'))).toHaveAccessibleName('Field');
    const visited = [];
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'PageDown', 'PageUp', 'Home', 'ArrowDown']) {
      await press(key);
      visited.push(activeRow()?.slice(0, 3));
    }
    expect(visited).toEqual(['Spa', 'Kor', 'Spa', 'Aus', 'Spa', 'Aus', undefined, 'Aus']);
    expect([spoken(), held(), input.value]).toEqual([['Austria, 1 of 6'], null, '']);
    await press('ArrowDown', 'Enter');
    expect([held(), screenOf(input), rows(), submitted.mock.calls]).toEqual(['fr', 'France|', [], []]);
    await press('ArrowDown');
    expect([rows().length, spoken()]).toEqual([6, ['France, selected, 2 of 6']]);
    await press('ArrowDown', 'Tab');
    expect([held(), document.activeElement.textContent]).toEqual(['de', 'Next']);
  });

  test('Enter submits a text that is an option, and for any other only says why not', async () => {
    const { message, submitted, form } = combobox();
    const onInvalid = vi.fn();
    form.addEventListener('click', onInvalid);
    await type('a');
    await press('Enter');
    expect([rows(), message(), onInvalid.mock.calls]).toEqual([[], expect.stringContaining('“a” is not'), []]);
    await type('ustria');
    await press('Enter');
    expect(submitted.mock.calls).toEqual([[['at']]]);
  });

  test('Choosing 5: Escape closes the list and leaves text and selection, and the next one undoes the edit', async () => {
    const { input, held } = combobox({ start: 'de' });
    await retype('Fra');
    input.setSelectionRange(1, 2);
    await press('Escape');
    expect([screenOf(input), rows()]).toEqual(['F[r]a', []]);
    await press('Escape');
    expect([input.value, held()]).toEqual(['Germany', 'de']);
  });

  test('a pointer opens it, picks without taking focus, and cannot pick a disabled option', async () => {
    const onBlur = vi.fn();
    const { input, held } = combobox({ onBlur });
    await type('zz');
    await press('Escape');
    await page.getByRole('button', { name: 'Show options' }).click();
    await page.getByRole('option', { name: 'Prussia' }).click({ force: true });
    expect([held(), rows().length]).toEqual([null, 6]);
    await page.getByRole('option', { name: 'Spain' }).click();
    expect([held(), rows(), onBlur.mock.calls]).toEqual(['es', [], []]);
    await userEvent.click(input);
    expect([activeRow(), screenOf(input)]).toEqual(['Spain', '[Spain]']);
  });

  test('shows groups, descriptions and the match, and keeps markup as text', async () => {
    const label = '<img src=x> & co';
    combobox({ options: [{ value: 1, label, description: 'Help', group: '<b>' }, 'Other'] });
    await type('<img');
    const option = page.getByRole('group', { name: '<b>' }).getByRole('option').element();
    expect([option.textContent, option.querySelector('mark').textContent]).toEqual([`${label}Help`, '<img']);
    expect(option.ariaLabel).toBe(`${label} Help`);
    await type('{x}');
    expect([rows(), note(), spoken()]).toEqual([[], 'No results', ['No results']]);
  });

  test('renderOption draws the row, and the label still fills the text', async () => {
    const { input } = combobox({ renderOption: (option, { label, active }) => [active && '→', option.value, label] });
    await type('spa');
    await press('ArrowDown');
    expect(rows()).toEqual(['→esSpain']);
    await press('Enter');
    expect(input.value).toBe('Spain');
  });

  test('a long list says that there is more, and draws it as keys or scrolling get there', async () => {
    combobox({ options: Array.from({ length: 10_000 }, (_, index) => `Item ${index}`), start: 'Item 200' });
    await press('ArrowDown');
    const scroller = page.getByRole('listbox').element();
    const active = scroller.querySelector('[data-active]').getBoundingClientRect();
    expect([activeRow(), active.bottom <= scroller.getBoundingClientRect().bottom + 1]).toEqual(['Item 200', true]);
    await retype('it');
    expect([rows().length, note()]).toEqual([30, '9970 more. Scroll, or type to find one']);
    scroller.scrollTop = scroller.scrollHeight;
    await expect.poll(() => rows().length).toBeGreaterThan(30);
    await type('em 9999');
    expect([rows(), note()]).toEqual([['Item 9999'], undefined]);
  });

  test('the active option stays the same when the options change, and a field that is locked closes', async () => {
    const { update, held } = combobox();
    await press('ArrowDown', 'ArrowDown');
    update({ options: COUNTRIES.toReversed() });
    expect(activeRow()).toBe('France');
    update({ readOnly: true });
    await press('Enter', 'ArrowDown');
    expect([rows(), held()]).toEqual([[], null]);
  });

  test('speaks the provider’s language', async () => {
    const { input, message } = inForm(
      <FieldProvider locale="de" messages={de}>
        <ComboboxField label="Land" options={COUNTRIES} />
      </FieldProvider>,
    );
    input.focus();
    await type('zz');
    expect(note()).toBe('Keine Treffer');
    await press('Enter');
    expect(message()).toBe('„zz“ ist keine Option. Wählen Sie eine aus der Liste');
  });
});
