import { expect, test } from 'vitest';
import { playFlagged } from '../screen.test-kit.ts';
import { timeFormat } from './time-format.ts';

test.each([
  ['en-US', '11 in the evening', '23:00'],
  ['en-US', '7 at night', '19:00'],
  ['en-US', '2 at night', '02:00'],
  ['en-US', 'afternoon at 4', '16:00'],
  ['en-US', '11 in the afternoon', undefined],
  ['de-DE', '11 Uhr nachmittags', undefined],
  ['de-DE', '11 Uhr mittags', '11:00'],
  ['de-DE', '11 Uhr nachts', '23:00'],
  ['es-ES', '1 de la mañana', '01:00'],
  ['es-ES', '11 de la tarde', undefined],
  ['it-IT', '12:45 di pomeriggio', '12:45'],
  ['ru-RU', '1 утра', '01:00'],
  ['ja-JP', '朝の1時', '01:00'],
  ['zh-CN', '早上11点', '11:00'],
  ['zh-CN', '凌晨6点', '06:00'],
  // `v` is also the narrow form of "in the evening".
  ['cs-CZ', 'v 9:05', '09:05'],
])('in %s, %s is %s', (locale, text, value) => {
  const format = timeFormat({ locale });
  expect(format.parse(text).value).toBe(value);
  expect(format.parse(playFlagged(format, '|', text).draft.text).value).toBe(value);
});
