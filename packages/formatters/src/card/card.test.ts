import { afterEach, describe, expect, test, vi } from 'vitest';
import { cardBrandOf, cardCvcFormat, cardExpiryFormat, cardNumberFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

describe('a card number', () => {
  const format = cardNumberFormat();

  test.each([
    ['4111 1111 1111 1111', 'visa'],
    ['4222 2222 2222 2', 'visa'],
    ['5555 5555 5555 4444', 'mastercard'],
    ['2223 0031 2200 3222', 'mastercard'],
    ['3782 822463 10005', 'amex'],
    ['3056 930902 5904', 'diners'],
    ['3056 9300 0902 0004', 'diners'],
    ['3566 0020 2036 0505', 'jcb'],
    ['6011 1111 1111 1117', 'discover'],
    ['6205 5000 0000 0000 004', 'unionpay'],
    ['6759 6498 2643 8453', 'maestro'],
    ['9999 9999 9999 9995', null],
  ])('%s is typed, grouped and known as %s', (shown, brand) => {
    const digits = shown.replaceAll(' ', '');
    expect(play(format, '|', digits)).toMatchObject({ screen: `${shown}|`, read: digits, refusals: [] });
    expect(cardBrandOf(shown)).toBe(brand);
  });

  test('the brand is named once the first digits settle it', () => {
    expect(['', '3', '37', '2', '23', '272', '2720', '2721', '４'].map(cardBrandOf)).toEqual([
      null,
      null,
      'amex',
      null,
      'mastercard',
      null,
      'mastercard',
      null,
      'visa',
    ]);
  });

  test.each([
    ['\u202a４１１１–1111.1111\u00a01111\n', '4111111111111111'],
    ['4111 1111 1111 1112', 'incomplete: incomplete-card'],
    ['4111 1111 1111 1111 111', 'invalid: checksum'],
    ['5555 5555 5555 4445', 'invalid: checksum'],
    ['5555 5555 5555 4444 0', 'invalid: card-too-long'],
    ['4111 1111\t1111 1111', 'invalid: not-allowed'],
    ['\u200b', null],
  ])('%j is %s', (text, outcome) => expect(outcomeOf(format, text)).toBe(outcome));

  test('surplus and junk are refused whole, never cut', () => {
    const pastes = [{ paste: '378282246310005 1234' }, { paste: '4111 xxxx 1111' }];
    expect(play(format, '|', ...pastes)).toMatchObject({ screen: '|', refusals: ['card-too-long', 'not-allowed'] });
  });

  test('the caret stays with its digit when the grouping changes', () => {
    expect(play(format, '|7828 2246 31', '3').screen).toBe('3|782 822463 1');
  });
});

describe('an expiry', () => {
  const format = cardExpiryFormat({ min: '2025-06' });
  afterEach(() => vi.useRealTimers());

  test.each([
    '3/30',
    '03/30',
    '0330',
    '330',
    '03 30',
    '03 / 2030',
    '3-2030',
    '03.30',
    '03-/30',
    '032030',
    '０３／３０',
  ])('%s is March 2030, read, typed or pasted', (text) => {
    expect(outcomeOf(format, text)).toBe('2030-03');
    for (const action of [text, { paste: text }]) {
      expect(play(format, '|', action)).toMatchObject({ read: '2030-03', refusals: [] });
    }
  });

  test.each([
    ['2030-03', '2030-03'],
    ['06/25', '2025-06'],
    ['05/25', 'invalid: expired'],
    ['03/20', 'incomplete: expired'],
    ['03/203', 'incomplete: expiry'],
    ['1', 'incomplete: expiry'],
    ['13/30', 'invalid: expiry-month'],
    ['00/30', 'invalid: expiry-month'],
    ['03/1930', 'invalid: expiry-year'],
    ['03/15/30', 'invalid: expiry'],
  ])('%s is %s', (text, outcome) => expect(outcomeOf(format, text)).toBe(outcome));

  test.each([
    ['|', '3', '03|'],
    ['|', '1', '1|'],
    ['|', '1/', '01/|'],
    ['|', '123', '12/3|'],
    ['|', '13/30', '13/30|'],
    ['03|/30', 'Backspace', '0|/30'],
    ['03/|30', 'Backspace', '0|/30'],
    ['03|/30', 'Delete', '03|/0'],
    ['03|/30', '/', '03/|30'],
    ['[03]/30', '11', '11|/30'],
    ['[03]/30', '4/', '04/|30'],
    ['03/[30]', '31', '03/31|'],
    ['/3|', '0', '/30|'],
    ['|', '/', '|'],
    ['03/30|', '1', '03/30|'],
    ['[03/30]', { paste: '2031-12' }, '12/2031|'],
  ])('%s, then %j, is %s', (from, action, to) => expect(play(format, from, action).screen).toBe(to));

  test('by default a card is good through the last day of its month', () => {
    const byClock = cardExpiryFormat();
    vi.useFakeTimers({ now: new Date(2030, 2, 31, 23, 59) });
    expect(outcomeOf(byClock, '03/30')).toBe('2030-03');
    vi.advanceTimersByTime(60_000);
    expect(outcomeOf(byClock, '03/30')).toBe('invalid: expired');
  });

  test('a value of another century is not shown as one of this', () => {
    expect(['2030-03', '1930-03'].map(format.format)).toEqual(['03/30', '03/1930']);
  });
});

test.each([
  [undefined, '012', '012'],
  [undefined, '0123', '0123'],
  ['amex', '123', 'incomplete: cvc-length'],
  ['visa', '1234', 'invalid: cvc-length'],
])('for the brand %s, the code %s is %s', (brand, text, outcome) => {
  expect(outcomeOf(cardCvcFormat({ brand }), text)).toBe(outcome);
});

test('bad options throw, naming the option', () => {
  expect(() => cardCvcFormat({ brand: 'Visa card' })).toThrow('"brand"');
  expect(() => cardExpiryFormat({ min: '03/30' })).toThrow('"min"');
});
