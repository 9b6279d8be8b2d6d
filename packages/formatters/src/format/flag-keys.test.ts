import { expect, test } from 'vitest';
import * as main from '../index.ts';
import { oneTimeCodeFormat } from '../internal.ts';
import { phoneFormat } from '../phone.ts';
import { play, playFlagged } from '../screen.test-kit.ts';

const FORMATS = {
  date: main.dateFormat(),
  time: main.timeFormat(),
  time24: main.timeFormat({ hour12: false }),
  phone: phoneFormat({ country: 'US' }),
  pattern: main.patternFormat({ pattern: '###-###' }),
  postcode: main.patternFormat({ pattern: 'A#A #A#', case: 'upper' }),
  weight: main.patternFormat({ pattern: '### kg' }),
  code: oneTimeCodeFormat({}),
  card: main.cardNumberFormat(),
  expiry: main.cardExpiryFormat({ min: '2025-01' }),
  cvc: main.cardCvcFormat({ brand: 'visa' }),
  iban: main.ibanFormat(),
  color: main.hexColorFormat(),
};

function playOn(name, from, ...actions) {
  const played = playFlagged(FORMATS[name], from, ...actions);
  return { ...played, screen: played.screen.replaceAll('\u00a0', ' ') };
}

test.each([
  ['date', '|', '013120255', '01/31/20255|', 'not-a-date'],
  ['date', '01/31|/2025', '5', '01/315|/2025', 'not-a-date'],
  ['date', '01/|31/2025', '#', '01/#|31/2025', 'not-a-date'],
  ['date', '|', '1/2/2025 9:30', '1/2/2025 9:30|', 'date-with-time'],
  ['time', '|', '8:15 PST', '8:15 PST|', 'time-with-zone'],
  ['time', '|', '1-4pm', '1-4pm|', 'not-a-time'],
  ['time', '|', '930ap', '930ap|', 'not-a-time'],
  ['time24', '21:30|', 'xa', '21:30xa|', 'not-a-time'],
  ['time24', '21|:30', '5', '215|:30', 'not-a-time'],
  ['phone', '|', '21255501234', '(212) 555-01234|', 'phone-too-long'],
  ['phone', '|', '2125550123x12', '(212) 555-0123x12|', 'phone-extension'],
  ['phone', '|', '212 555 0123 ext. 7', '212 555 0123 ext. 7|', 'phone-extension'],
  ['phone', '(212) |555-0123', '+', '(212) +|555-0123', 'phone-plus'],
  ['pattern', '|', '1234567', '123-4567|', 'too-long'],
  ['pattern', '|', '12x345', '12x345|', 'not-allowed'],
  ['pattern', '1|23-456', '7', '17|23-456', 'too-long'],
  ['weight', '|', '1205', '1205| kg', 'too-long'],
  ['code', '|', '12x456', '12x456|', 'not-allowed'],
  ['code', '12|3456', '.', '12.|456', 'not-allowed'],
  ['card', '|', '55555555555544440', '5555 5555 5555 44440|', 'card-too-long'],
  ['card', '4111 1|111', 'x', '4111 1x|111', 'not-allowed'],
  ['expiry', '|', '12/31/39', '12/31/39|', 'expiry'],
  ['expiry', '03/30|', '1', '03/301|', 'expiry-year'],
  ['cvc', '|', '1234', '1234|', 'cvc-length'],
  ['iban', '|', 'DE26821O02', 'DE26 821O02|', 'iban-structure'],
  ['iban', '|', 'NO93860111179471', 'NO93 8601 1117 9471|', 'iban-length'],
  ['color', '|', 'black', '#black|', 'not-allowed'],
  ['color', '|', 'fff 000', '#fff 000|', 'not-allowed'],
  ['color', '|', 'ffaa88c', '#ffaa88c|', 'color-length'],
])('%s: %s, then %j, is %s with the issue %s', (name, from, keys, screen, code) => {
  expect(playOn(name, from, keys)).toMatchObject({ screen, read: `invalid: ${code}`, refusals: [] });
  expect(play(FORMATS[name], from, keys).refusals).not.toEqual([]);
});

test.each([
  ['date', '|', ['013x', 'Backspace', '12025'], '01/31/2025|'],
  ['date', 'x|01312025', ['Backspace'], '|01/31/2025'],
  ['date', '[01]/31/2025', ['1#', 'Backspace', '2'], '12|/31/2025'],
  ['date', '01/#|/2025', ['Backspace'], '01/|/2025'],
  ['date', '01/3#|', [{ paste: '2024-05-06' }], '05/06/2024|'],
  ['time', '|', ['1-', 'Backspace', '30p'], '1:30 PM|'],
  ['time', '|', ['8:15 PST', 'Backspace', 'Backspace', 'm'], '8:15 PM|'],
  ['phone', '|', ['Tel. 2125550123'], '(212) 555-0123|'],
  ['phone', '|', ['212 555 0123 x1', 'Backspace', 'Backspace'], '(212) 555-0123|'],
  ['phone', '212|x555', ['Delete'], '(212|) 555'],
  ['phone', '+1 x|', [{ paste: '+33 6 39 98 00 00' }], '+33 6 39 98 00 00|'],
  ['pattern', '12x|345', ['Backspace'], '12|3-45'],
  ['pattern', '12[x.]345', [{ paste: '0' }], '120|-345'],
  ['pattern', '1|23-456', ['7', 'Delete'], '17|3-456'],
  ['postcode', '|', ['k1.', 'Backspace', 'a0'], 'K1A 0|'],
  ['weight', '|', ['1205', 'Backspace'], '120| kg'],
  ['code', '12|x456', ['3'], '123|456'],
  ['code', '12.|', [{ paste: '654 321' }], '654321|'],
  ['card', '4111x|11112222', ['Backspace'], '4111| 1111 2222'],
  ['card', '4111 x1|', ['Backspace'], '4111 x|'],
  ['expiry', '|', ['2030-03'], '03/2030|'],
  ['expiry', '|', ['03/301', 'Backspace'], '03/30|'],
  ['iban', '|', ['IBAN: de8937'], 'DE89 37|'],
  ['iban', '|', ['DE26821O', 'Backspace', '00'], 'DE26 8210 0|'],
  ['iban', 'GB82 [WEST] 1234 5698 7654 32', ['NWBK'], 'GB82 NWBK| 1234 5698 7654 32'],
  ['color', '|', ['FF AA 88'], '#ffaa88|'],
  ['color', '#bl|', [{ paste: '#FA8' }], '#fa8|'],
])('%s: %s, then %j, is mended to %s', (name, from, actions, screen) => {
  expect(playOn(name, from, ...actions)).toMatchObject({ screen, refusals: [] });
});

test.each([
  ['code', '123456|', '7', 'too-long'],
  ['code', '12x456|', '7', 'not-allowed'],
  ['card', '4111|', { paste: '11x1' }, 'not-allowed'],
  ['phone', '(212) 555-0123 x|', { paste: '12' }, 'phone-extension'],
  ['cvc', `${'1'.repeat(1000)}|`, '1', 'too-long'],
])('%s: case %# keeps the key or the paste out', (name, screen, action, code) => {
  expect(playOn(name, screen, action)).toMatchObject({ screen, refusals: [code] });
});

test("an app's own filter keeps a key out", () => {
  const own = main.defineFormat({ format: String, parse: (value) => ({ status: 'valid', value }), allow: /\d/ });
  for (const format of [own, main.textFormat({ allow: /\d/ })]) {
    const answer = format.edit({ text: '', start: 0, end: 0 }, { kind: 'key', start: 0, end: 0, text: 'x' });
    expect(Object.keys(answer)).toEqual(['refused']);
  }
});
