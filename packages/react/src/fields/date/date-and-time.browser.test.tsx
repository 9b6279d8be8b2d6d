import { choiceFormat } from '@fieldwright/formatters';
import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { autofill, compose, composing, confirm, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { DataField, DateField, TimeField } from '@fieldwright/react';
import { describe, expect, test, vi } from 'vitest';

function focused(field, props = {}, start = null) {
  const { container, input } = mount(<Owner field={field} start={start} label="Label" {...props} />);
  input.focus();
  return {
    input,
    caretAt: (offset) => input.setSelectionRange(offset, offset),
    /** The screen, and the value that the owner holds. */
    async state() {
      await nextFrame();
      return [screenOf(input).replaceAll('\u00a0', ' '), heldIn(container)];
    },
  };
}

describe('DateField', () => {
  test('Backspace in the year leaves the month and the day, and there is no value', async () => {
    const { caretAt, state } = focused(DateField, { locale: 'sv-SE' }, '2019-01-31');
    caretAt(4);
    await press('Backspace');
    expect(await state()).toEqual(['201|-01-31', null]);
    await press('Backspace');
    expect(await state()).toEqual(['20|-01-31', null]);
    await type('24');
    expect(await state()).toEqual(['2024|-01-31', '2024-01-31']);
  });

  test('a typed separator ends a short part, and no half-typed year leaves the field', async () => {
    const onChange = vi.fn();
    const { input } = mount(<DateField label="Label" locale="de-DE" onChange={onChange} />);
    input.focus();
    await type('31.1.2025');
    expect([input.value, input.placeholder, input.inputMode]).toEqual(['31.01.2025', 'TT.MM.JJJJ', 'numeric']);
    expect(onChange.mock.calls.map(([value]) => value).filter(Boolean)).toEqual(['2025-01-31']);
  });

  test('ISO can be typed where the day comes first', async () => {
    const { state } = focused(DateField, { locale: 'de-DE' });
    await type('2012-04-03');
    await press('Enter');
    expect((await state())[1]).toBe('2012-04-03');
  });

  test('a two-digit year expands at commit', async () => {
    const { input, state } = focused(DateField, { twoDigitYearStart: 1950 });
    await type('013168');
    expect(await state()).toEqual(['01/31/68|', null]);
    input.blur();
    expect([(await state())[1], input.value]).toEqual(['1968-01-31', '01/31/1968']);
  });

  test('arrow keys step the part under the caret, and undo takes a step back', async () => {
    const { caretAt, state } = focused(DateField, {}, '2025-01-31');
    caretAt(1);
    await press('ArrowUp', 'ArrowUp');
    expect(await state()).toEqual(['0|3/31/2025', '2025-03-31']);
    await press('ControlOrMeta+z', 'End', 'PageDown');
    expect(await state()).toEqual(['02/28/2015|', '2015-02-28']);
  });

  test('a composition is left alone until it is confirmed', async () => {
    const { input, state } = focused(DateField, { locale: 'ja-JP' });
    await composing('２０２５年３月');
    expect(input.value).toBe('２０２５年３月');
    await confirm('２０２５年３月４日');
    expect(await state()).toEqual(['2025/03/04|', '2025-03-04']);
  });

  test('a date can be composed in pieces', async () => {
    const { state } = focused(DateField, { locale: 'ja-JP' });
    for (const piece of ['２０２５年', '３月', '１４日']) await compose(piece);
    expect((await state())[1]).toBe('2025-03-14');
  });

  test('autofill replaces what was typed', async () => {
    const { input, state } = focused(DateField, { locale: 'en-GB' });
    await type('2');
    autofill(input, '1990-03-04');
    expect(await state()).toEqual(['04/03/1990|', '1990-03-04']);
  });

  test('a pasted date replaces the text, and one with a time is refused with the reason', async () => {
    const { input, caretAt, state } = focused(DateField, {}, '2025-01-31');
    caretAt(4);
    await paste('Tuesday, March 4th, 2025\n');
    expect(await state()).toEqual(['03/04/2025|', '2025-03-04']);
    input.select();
    await paste('2025-06-01T23:30:00Z');
    expect(await state()).toEqual(['[03/04/2025]', '2025-03-04']);
    expect(descriptionOf(input)).toContain('Enter the date without a time');
  });

  test('a date out of range stays, with its error', async () => {
    const { input, state } = focused(DateField, { min: '2025-02-01' });
    await type('01312025');
    input.blur();
    expect((await state())[1]).toBe(null);
    expect([input.value, input.min, descriptionOf(input)]).toEqual([
      '01/31/2025',
      '',
      expect.stringContaining('Enter 02/01/2025 or later'),
    ]);
  });
});

describe('TimeField', () => {
  test('a 12-hour time waits for its day period, and a letter changes that', async () => {
    const { input, state } = focused(TimeField);
    await type('930');
    await press('Enter');
    expect(await state()).toEqual(['9:30|', null]);
    expect(descriptionOf(input)).toContain('Add AM or PM');
    await type('pm');
    expect(await state()).toEqual(['9:30 PM|', '21:30']);
    await press('Home');
    await type('a');
    expect(await state()).toEqual(['9:30 AM|', '09:30']);
  });

  test('a typed time zone stays as typed, with the reason', async () => {
    const { input, state } = focused(TimeField);
    await type('8:15 PST');
    expect(await state()).toEqual(['8:15 PST|', null]);
    expect(descriptionOf(input)).toContain('Enter the time without a time zone');
  });

  test('a letter at the end changes the day period of a time that was entered before', async () => {
    const { state } = focused(TimeField);
    await type('930a');
    await press('Enter');
    await type('p');
    expect(await state()).toEqual(['9:30 PM|', '21:30']);
  });

  test('arrow keys step the part under the caret, up to a bound', async () => {
    const { caretAt, state } = focused(TimeField, { locale: 'de-DE', step: 15, max: '17:30' }, '16:30');
    caretAt(5);
    await press('ArrowUp');
    expect(await state()).toEqual(['16:45|', '16:45']);
    await press('Home', 'ArrowUp');
    expect(await state()).toEqual(['|17:30', '17:30']);
  });

  test('composes, pastes and autofills', async () => {
    const { input, state } = focused(TimeField, { locale: 'ja-JP' });
    await compose('午後９時５分');
    expect(await state()).toEqual(['21:05|', '21:05']);
    await paste('7.15 am');
    expect(await state()).toEqual(['07:15|', '07:15']);
    autofill(input, '18:00:00');
    expect(await state()).toEqual(['18:00|', '18:00']);
  });
});

test('a choice is typed by its label, and written properly at commit', async () => {
  const format = choiceFormat([
    { value: 1, label: 'São Paulo' },
    { value: 2, label: 'Zürich' },
  ]);
  const { input, state } = focused(DataField, { format });
  await type('sao paulo');
  await press('Enter');
  expect([(await state())[1], input.value]).toEqual([1, 'São Paulo']);
  await press('ArrowDown');
  expect(await state()).toEqual(['Zürich|', 2]);
});
