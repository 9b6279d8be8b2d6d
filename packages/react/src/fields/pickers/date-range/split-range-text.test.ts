import { dateFormat } from '@fieldwright/formatters';
import { expect, test } from 'vitest';
import { splitRangeText } from './split-range-text.ts';

test.each([
  ['en-US', '1/5/2025-1/9/2025', ['1/5/2025', '1/9/2025']],
  ['en-US', '2025-01-05 - 2025-01-09', ['2025-01-05', '2025-01-09']],
  ['en-US', '2025-01-05..2025-01-09', ['2025-01-05', '2025-01-09']],
  ['en-US', '1/5/2025\t1/9/2025', ['1/5/2025', '1/9/2025']],
  ['en-US', 'January 5, 2025 to January 9, 2025', ['January 5, 2025', 'January 9, 2025']],
  ['en-US', '2/30/2025 – 3/5/2025', ['2/30/2025', '3/5/2025']],
  ['de-DE', '5.1.2025 bis 9.1.2025', ['5.1.2025', '9.1.2025']],
  ['ja-JP', '2025年1月5日〜2025年1月9日', ['2025年1月5日', '2025年1月9日']],
  ['en-US', 'Mar 4 – 11, 2025', ['03/04/2025', '03/11/2025']],
  ['en-US', 'from Mar 4 to Apr 1, 2025', ['03/04/2025', '04/01/2025']],
  ['en-GB', '4-11 March 2025', ['04/03/2025', '11/03/2025']],
  ['de-DE', '04.–11.03.2025', ['04.03.2025', '11.03.2025']],
  ['es-ES', '4–11 mar 2025', ['04/03/2025', '11/03/2025']],
  ['ja-JP', '2025年3月4日から11日まで', ['2025/03/04', '2025/03/11']],
  // The field then says that the end is before the start. It guesses no other year.
  ['en-US', 'Dec 28 – Jan 3, 2025', ['12/28/2025', '01/03/2025']],
  ['en-GB', '4 March – April 2025', undefined],
  ['en-US', '3/4 – 5/11', undefined],
  ['en-US', '2025-01-05-09', undefined],
  ['en-US', '2025-01-05', undefined],
  ['en-US', '1/5/2025 or 1/9/2025', undefined],
  ['en-US', '1/5/2025 – 1/9/2025 – 1/12/2025', undefined],
  ['en-US', 'March 10–12', undefined],
])('in %s, %j splits into %j', (locale, text, parts) => {
  expect(splitRangeText(text, dateFormat({ locale }))).toEqual(parts);
});
