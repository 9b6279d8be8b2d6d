import { timeFormat } from '@fieldwright/formatters';
import { focusedField } from '@fieldwright/harness/focused-field';
import { mount } from '@fieldwright/harness/mount';
import { paste, type } from '@fieldwright/harness/person';
import { attach } from '@fieldwright/input';
import * as fields from '@fieldwright/react';
import { PhoneField } from '@fieldwright/react/phone';
import { describe, expect, onTestFinished, test } from 'vitest';
import moreLines from '../../../cases/more-spellings.jsonl?raw';
import lines from '../../../cases/spellings.jsonl?raw';

const FIELDS = {
  numberFormat: fields.NumberField,
  currencyFormat: fields.CurrencyField,
  unitFormat: fields.UnitField,
  dateFormat: fields.DateField,
  timeFormat: fields.TimeField,
  patternFormat: fields.PatternField,
  hexColorFormat: fields.ColorField,
  cardExpiryFormat: fields.CardExpiryField,
  ibanFormat: fields.IbanField,
  phoneFormat: PhoneField,
};

const cases = [lines, moreLines].flatMap((file) => file.trim().split('\n')).map((line) => JSON.parse(line));

describe.each([
  ['typed', type],
  ['pasted', paste],
])('%s', (_, enter) => {
  test.each(cases)('$kind: $text', async ({ format, options, text, value, orRefused }) => {
    const { input, held, said } = focusedField(FIELDS[format], options);
    const description = await said();
    await enter(text);
    input.blur();
    const outcome = { value: await held(), hasMessage: (await said()) !== description };
    const refused = { value: null, hasMessage: true };
    const right = value === null ? [refused] : [{ value, hasMessage: false }, ...(orRefused ? [refused] : [])];
    expect(right).toContainEqual(outcome);
  });
});

describe.each([
  [undefined, '21:30x'],
  ['refuse', '21:30'],
])('invalidKeys: %s', (invalidKeys, text) => {
  const { FieldProvider, TimeField } = fields;

  async function typedInto(input) {
    input.focus();
    await type('2130x');
    return input.value;
  }

  test('works on a field', async () => {
    expect(await typedInto(mount(<TimeField label="Time" invalidKeys={invalidKeys} />).input)).toBe(text);
  });

  test('works on a provider', async () => {
    const { input } = mount(
      <FieldProvider defaults={{ invalidKeys }}>
        <TimeField label="Time" />
      </FieldProvider>,
    );
    expect(await typedInto(input)).toBe(text);
  });

  test('works in attach', async () => {
    const { input } = mount(<input aria-label="Time" />);
    const handle = attach(input, timeFormat(), { invalidKeys });
    onTestFinished(() => handle.detach());
    expect(await typedInto(input)).toBe(text);
  });
});
