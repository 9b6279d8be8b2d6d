import { currencyFormat, dateFormat, numberFormat, textFormat } from '@fieldwright/formatters';
import { email, maxLength } from '@fieldwright/validators';
import { expect, test } from 'vitest';
import { takeItems } from '../../../controls/items/take-items.ts';
import { tagReader } from './tag-reader.ts';

const dollars = { format: currencyFormat({ currency: 'USD' }) };
const emails = { itemRules: [email()] };
const german = { format: numberFormat({ locale: 'de-DE' }) };

/** The items of a text that is pasted, or typed key by key, and the texts that give none. */
function enter(options, text, typed) {
  const reader = tagReader({ locale: 'en-US', ...options });
  const texts = [];
  let rest = typed ? '' : text;
  for (const key of typed ? text : '') {
    texts.push(...reader.split(rest + key, false));
    rest = texts.pop();
  }
  const { added, left } = takeItems(reader, [], [...texts, ...reader.split(rest, true)]);
  return [added, left];
}

test.each([
  [{}, 'a, b;c\td，e、f', [...'abcdef'], []],
  [
    {},
    'Ann Roe <ann@example.com>; "Doe, Bo" <bo@example.com>',
    ['Ann Roe <ann@example.com>', '"Doe, Bo" <bo@example.com>'],
    [],
  ],
  [{}, '"Acme, Inc.", "so", 5", 6"', ['Acme, Inc.', '"so"', '5"', '6"'], []],
  [{}, '"a, b', ['"a', 'b'], []],
  [
    emails,
    'Ann <a@example.com>, “Doe, Bo” <b@example.com>; <c@example.com>',
    ['a@example.com', 'b@example.com', 'c@example.com'],
    [],
  ],
  [emails, 'a@example.com (Ann), b@example.com <b@example.com>', ['a@example.com', 'b@example.com'], []],
  [emails, 'a@example.com Bo <b@example.com>, Cy <c@>', [], ['a@example.com Bo <b@example.com>', 'Cy <c@>']],
  [{ itemRules: [maxLength(15)] }, 'Ann Roe <a@example.com>', [], ['Ann Roe <a@example.com>']],
  [{}, '1,2', ['1', '2'], []],
  [{}, ' , ,New York,', ['New York'], []],
  [{ separators: [' ', '|'] }, 'a,b c|d\te', ['a,b', 'c', 'd', 'e'], []],
  [{ separators: [] }, 'a, b', ['a, b'], []],
  [{ format: textFormat() }, 'user1,user2, x', ['user1', 'user2', 'x'], []],
  [dollars, '1,000; 2,500.50', [1000, 2500.5], []],
  [dollars, '$1,000, $20', [1000, 20], []],
  [dollars, '10, 20, 1,000,', [10, 20, 1000], []],
  [{ format: textFormat() }, 'sku1, 2x,A1,2B', ['sku1', '2x', 'A1', '2B'], []],
  [dollars, '10,20', [], ['10,20']],
  [dollars, '10,20,30', [], ['10,20,30']],
  [german, '1,5; ,5; -,25; 7,-', [1.5, 0.5, -0.25, 7], []],
  [german, '1,5, 2,5', [1.5, 2.5], []],
  [{ format: dateFormat() }, 'Jan 5, 2025, Feb 6, 2025', ['2025-01-05', '2025-02-06'], []],
  [{ format: dateFormat() }, '1/5/2025, 2/6/2025', ['2025-01-05', '2025-02-06'], []],
  [{ format: dateFormat() }, 'Feb 30, 2025', [], ['Feb 30, 2025']],
])('%#: typed or pasted, the items of a text are the same', (options, text, added, left) => {
  expect([enter(options, text, true), enter(options, text, false)]).toEqual([
    [added, left],
    [added, left],
  ]);
});

test('bad separators are refused by name', () => {
  expect(() => tagReader({ separators: ',' })).toThrow('"separators" must be a list');
});
