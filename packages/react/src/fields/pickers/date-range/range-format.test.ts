import { dateFormat } from '@fieldwright/formatters';
import { expect, test } from 'vitest';
import { splitRangeText } from './range-format.ts';

test.each([
  ['en-US', '1/5/2025-1/9/2025', ['1/5/2025', '1/9/2025']],
  ['en-US', '2025-01-05 - 2025-01-09', ['2025-01-05', '2025-01-09']],
  ['en-US', '2025-01-05..2025-01-09', ['2025-01-05', '2025-01-09']],
  ['en-US', '1/5/2025\t1/9/2025', ['1/5/2025', '1/9/2025']],
  ['en-US', 'January 5, 2025 to January 9, 2025', ['January 5, 2025', 'January 9, 2025']],
  ['en-US', '2/30/2025 – 3/5/2025', ['2/30/2025', '3/5/2025']],
  ['de-DE', '5.1.2025 bis 9.1.2025', ['5.1.2025', '9.1.2025']],
  ['ja-JP', '2025年1月5日〜2025年1月9日', ['2025年1月5日', '2025年1月9日']],
  ['en-US', '2025-01-05', undefined],
  ['en-US', '1/5/2025 or 1/9/2025', undefined],
  ['en-US', '1/5/2025 – 1/9/2025 – 1/12/2025', undefined],
  ['en-US', 'March 10–12', undefined],
])('in %s, %j splits into %j', (locale, text, parts) => {
  expect(splitRangeText(text, dateFormat({ locale }))).toEqual(parts);
});
