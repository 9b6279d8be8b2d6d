import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import {
  ComboboxField,
  DatePickerField,
  DateRangeField,
  EditableList,
  FileField,
  MultiSelectField,
  TagsField,
} from '@fieldwright/react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';
import { fileOf, listed } from '../../fields/file/files.test-kit.ts';
import { cell, clickOn, monthsOnShow, popup } from '../calendar/calendar.test-kit.tsx';
import { chips, COUNTRIES, rows } from '../listbox/listbox.test-kit.tsx';

const button = (name: string | RegExp) => page.getByRole('button', { name }).element();
const option = (name: string) => page.getByRole('option', { name }).element();

async function doubleClick(element: Element): Promise<void> {
  await userEvent.dblClick(element);
  await nextFrame();
}

/** A field above a checkbox that is large enough to lie under the whole popup. */
function aboveCheckbox(field) {
  const heard = vi.fn();
  const events = { onPointerDown: heard, onMouseDown: heard, onClick: heard, onDoubleClick: heard };
  const form = inForm(
    <>
      {field}
      <input type="checkbox" aria-label="Agree" style={{ width: '100%', height: 500 }} {...events} />
    </>,
  );
  return { ...form, heard, checkbox: form.form.querySelector<HTMLInputElement>('[type=checkbox]') };
}

describe('a double click in a popup', () => {
  test('picks an option, and leaves what lay under it for the next click', async () => {
    const { entries, checkbox, heard, input } = aboveCheckbox(
      <ComboboxField label="To" name="field" options={COUNTRIES} />,
    );
    await clickOn(input);
    await doubleClick(option('Germany'));
    expect([entries(), checkbox.checked, heard.mock.calls, document.activeElement]).toEqual([['de'], false, [], input]);
    await clickOn(checkbox);
    expect(checkbox.checked).toBe(true);
  });

  test('picks a day, and ticks nothing', async () => {
    const { entries, checkbox } = aboveCheckbox(<DatePickerField label="On" name="field" defaultValue="2025-03-04" />);
    await clickOn(button('Calendar'));
    await doubleClick(cell('2025-03-19'));
    expect([entries(), checkbox.checked, popup()]).toEqual([['2025-03-19'], false, null]);
  });

  test('picks one end of a range, or a preset', async () => {
    const value = { start: '2025-03-04', end: '2025-03-11' };
    const { checkbox, input } = aboveCheckbox(
      <DateRangeField label="Stay" defaultValue={value} presets={[{ label: 'That week', value }]} />,
    );
    await clickOn(button('Calendar'));
    await doubleClick(cell('2025-03-19'));
    expect([input.value, !!popup()]).toEqual(['03/19/2025', true]);
    await doubleClick(button('That week'));
    expect([input.value, checkbox.checked, popup()]).toEqual(['03/04/2025', false, null]);
  });

  test('does not take back the option that it added', async () => {
    const { input } = inForm(<MultiSelectField label="To" options={COUNTRIES} />);
    await clickOn(input);
    await doubleClick(option('France'));
    expect(chips()).toEqual(['France']);
  });

  test('turns two months', async () => {
    inForm(<DatePickerField label="On" defaultValue="2025-03-04" />);
    await clickOn(button('Calendar'));
    await doubleClick(button('Next month'));
    expect(monthsOnShow()).toEqual(['May 2025']);
  });
});

test('a double click on the button of a popup leaves it open', async () => {
  const { update } = inForm(<DatePickerField label="On" />);
  await doubleClick(button('Calendar'));
  expect(popup()).not.toBeNull();
  update(<ComboboxField label="To" options={COUNTRIES} />);
  await doubleClick(button('Show options'));
  expect(rows()).toHaveLength(COUNTRIES.length);
});

test('a double click removes one chip, and two clicks remove two', async () => {
  inForm(<TagsField label="Tags" defaultValue={['a1', 'a2', 'a3', 'a4']} />);
  await doubleClick(button('Remove a1'));
  expect(chips()).toEqual(['a2', 'a3', 'a4']);
  await clickOn(button('Remove a2'));
  await clickOn(button('Remove a3'));
  expect(chips()).toEqual(['a4']);
});

test('a double click removes one file', async () => {
  inForm(<FileField label="Files" multiple defaultValue={['a', 'b', 'c'].map((name) => fileOf(name))} />);
  await doubleClick(button('Remove a'));
  expect(listed()).toEqual(['b', 'c']);
});

test('Enter twice on Remove does not submit, but Enter after another key does', async () => {
  const { submitted, input } = inForm(<TagsField label="Tags" name="field" defaultValue={['a']} />);
  input.focus();
  await press('ArrowLeft', 'Enter', 'Enter');
  expect([chips(), submitted.mock.calls]).toEqual([[], []]);
  await press('End', 'Enter');
  expect(submitted).toHaveBeenCalledOnce();
});

test('a double click on Add ticks nothing in the row that it adds', async () => {
  const tick = () => <input type="checkbox" aria-label="Done" style={{ width: '80%', height: 40 }} />;
  const { form } = inForm(<EditableList label="Tasks" renderStart={tick} />);
  await doubleClick(button('Add a row'));
  expect([...form.querySelectorAll<HTMLInputElement>('[type=checkbox]')].map(({ checked }) => checked)).toEqual([
    false,
  ]);
});
