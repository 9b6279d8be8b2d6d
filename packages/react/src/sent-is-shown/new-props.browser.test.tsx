import { currencyFormat } from '@fieldwright/formatters';
import { enter, field, says } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { inForm } from '../controls/choice/in-form.test-kit.tsx';
import { CurrencyField, DateField, DatePickerField, DateRangeField, NumberField, TagsField } from '../index.ts';

test.each([DateField, DatePickerField])(
  'a date that a corrected minimum makes valid reaches the app',
  async (Field) => {
    function Trip() {
      const [from, setFrom] = useState(null);
      return (
        <>
          <Field label="From" value={from} onChange={setFrom} />
          <Owner field={Field} label="To" min={from ?? undefined} />
        </>
      );
    }
    const { container } = mount(<Trip />);
    await enter('From', '01/10/2025');
    await enter('To', '01/05/2025');
    await enter('From', '01/01/2025');
    await says('To', '');
    expect(heldIn(container)).toBe('2025-01-05');
  },
);

test.each([
  ['has focus', () => {}, []],
  ['has been left', () => field('Field').blur(), [null, 750]],
])('a number that a higher maximum makes valid reaches the app while the field %s', async (_, leave, committed) => {
  const onCommit = vi.fn();
  const tree = (max) => <Owner field={NumberField} max={max} onCommit={onCommit} />;
  const { container, render } = mount(tree(500));
  await enter('Field', '750');
  leave();
  render(tree(1000));
  await says('Field', '');
  expect([heldIn(container), onCommit.mock.calls.map(([value]) => value)]).toEqual([750, committed]);
});

test('a value that came while the field was disabled reaches the app once it is not', async () => {
  const tree = (props) => <Owner field={DateRangeField} {...props} />;
  const { container, render } = mount(tree({ min: '2025-02-01' }));
  await enter('Start date', '01/05/2025');
  await enter('End date', '01/07/2025');
  document.activeElement.blur();
  render(tree({ disabled: true }));
  expect(heldIn(container)).toBeNull();
  render(tree({}));
  await expect.poll(() => heldIn(container)).toEqual({ start: '2025-01-05', end: '2025-01-07' });
});

describe('an amount in minor units', () => {
  const money = (currency, props) => (
    <Owner field={CurrencyField} name="field" valueAs="minorUnits" currency={currency} {...props} />
  );

  test.each(['500', '500\n'])('that was typed as %j stays that amount in another currency', async (keys) => {
    const { form, input, entries, update } = inForm(money('EUR'));
    await enter('Field', keys);
    update(money('JPY'));
    await nextFrame();
    expect([input.value, entries(), heldIn(form)]).toEqual(['¥500', ['500'], 500]);
  });

  test.each([
    ['the currency cannot show', {}, '12.50\n', '€12.50'],
    ['the app gave', { start: 50000 }, '', '€500.00'],
  ])('that %s has an error', async (_, props, keys, text) => {
    const { form, input, submitted, update } = inForm(money('EUR', props));
    if (keys) await enter('Field', keys);
    submitted.mockClear();
    update(money('JPY', props));
    form.requestSubmit();
    await says('Field', 'This no longer fits the field. Enter it again');
    expect([input.value, submitted.mock.calls]).toEqual([text, []]);
  });
});

test.each([
  ['number', '12.50;', '€12.50'],
  ['minorUnits', '500;', '€500.00'],
])('a tag of money held as %s is not rounded or rescaled by another currency', async (valueAs, keys, text) => {
  const tags = (currency) => <TagsField label="A" name="field" format={currencyFormat({ currency, valueAs })} />;
  const { form, submitted, message, update } = inForm(tags('EUR'));
  await enter('A', keys);
  update(tags('JPY'));
  form.requestSubmit();
  await expect.poll(message).toBe(`“${text}”: This no longer fits the field. Enter it again`);
  update(tags('USD'));
  form.requestSubmit();
  expect(submitted).toHaveBeenCalledOnce();
});

describe('a field that unmounts while it holds an edit back', () => {
  function rows() {
    const onChange = vi.fn();
    const row = (key, name) => (
      <NumberField key={key} label="A" name={name} commit="blur" value={100} onChange={onChange} />
    );
    return { ...inForm(row(1, 'first')), row, values: () => onChange.mock.calls.map(([value]) => value) };
  }

  test('commits it', async () => {
    const { update, row, values } = rows();
    await enter('A', '250');
    update(row(2, 'second'));
    await expect.poll(values).toEqual([250]);
  });

  test('does not write it into the record that takes its place', async () => {
    const { update, row, values } = rows();
    await enter('A', '250');
    update(row(2, 'first'));
    await press('Tab');
    expect(values()).toEqual([]);
  });
});
