import { currencyFormat, numberFormat, textFormat } from '@fieldwright/formatters';
import { describe, expect, test, vi } from 'vitest';
import { Session } from './session.ts';

function focused(format, value = null, options = {}) {
  const values = [];
  const session = new Session(format, value, { onChange: (next) => values.push(next), ...options });
  session.setFocused(true);
  const put = (kind, text) => {
    const { start, end } = session.reading.draft;
    session.edit({ kind, start, end, text });
  };
  return {
    session,
    values,
    text: () => session.reading.draft.text,
    type: (keys) => [...keys].forEach((key) => put('key', key)),
    paste: (text) => put('insert', text),
  };
}

const upToTen = numberFormat({ max: 10 });
const usd = currencyFormat({ currency: 'USD' });

describe('text that cannot be read', () => {
  test.each([
    ['keep', [10, null], '100', undefined],
    ['revert', [10, 1], '1', 'reverted'],
    ['clear', [10, null], '', 'cleared'],
  ])('%s gives %j and leaves %j', (invalidText, expected, shown, notice) => {
    const { session, type, values, text } = focused(upToTen, 1, { invalidText });
    type('00');
    expect(session.commit()).toBe(!!notice);
    expect([values, text(), session.notice?.issue.code]).toEqual([expected, shown, notice]);
  });

  test('what a commit took away can be brought back', () => {
    const { session, type, text } = focused(upToTen, null, { invalidText: 'clear' });
    type('99');
    session.commit();
    session.travel('undo');
    expect(text()).toBe('99');
  });

  test('is reported, and then null once', () => {
    const onInvalidText = vi.fn();
    focused(numberFormat(), null, { onInvalidText }).type('-12');
    expect(onInvalidText.mock.calls).toEqual([
      [{ text: '-', issue: expect.objectContaining({ code: 'incomplete-number' }) }],
      [null],
    ]);
  });
});

test('a clamped value leaves only at commit', () => {
  const { session, type, values } = focused(numberFormat({ max: 40, outOfRange: 'clamp' }));
  type('72');
  expect(values).toEqual([7, null]);
  expect([session.commit(), values.at(-1), session.notice.issue.code]).toEqual([true, 40, 'clamped']);
});

test('with commit="blur" nothing leaves before commit', () => {
  const { session, type, values } = focused(usd, null, { commit: 'blur' });
  type('12');
  expect(values).toEqual([]);
  session.commit();
  expect(values).toEqual([12]);
});

test('a refused key changes nothing, and stays on show until blur', () => {
  const { session, type, values } = focused(usd);
  type('1x2');
  expect([values, session.notice.issue.code]).toEqual([[1, 12], 'not-allowed']);
  session.setFocused(false);
  expect(session.notice).toBeUndefined();
});

test('invalidKeys="allow" takes anything but overlong text', () => {
  const { session, type, paste, text } = focused(numberFormat(), null, { invalidKeys: 'allow' });
  type('1x');
  paste('1'.repeat(1000));
  expect([text(), session.reading.issue.code, session.notice.issue.code]).toEqual(['1x', 'not-a-number', 'too-long']);
});

test('a value with more digits than are shown is not rounded by an edit that changes nothing, or by one that is undone', () => {
  const { session, type, values } = focused(usd, 2.825);
  session.edit({ kind: 'backward', start: 0, end: 1, text: '' });
  expect(values).toEqual([]);
  type('1');
  session.travel('undo');
  session.commit();
  expect(session.value).toBe(2.825);
});

test('another locale respells a draft, and never rereads it', () => {
  const { session, type, text } = focused(numberFormat());
  type('1234');
  session.setFormat(numberFormat({ locale: 'de-DE' }));
  session.travel('undo');
  expect([text(), session.reading.value]).toEqual(['1.234', 1234]);
});

test('text that a wider bound makes valid is handed over at the next commit', () => {
  const { session, type, values } = focused(upToTen);
  type('15');
  session.commit();
  session.setFormat(numberFormat({ max: 20 }));
  expect(values.at(-1)).toBeNull();
  session.commit();
  expect(values.at(-1)).toBe(15);
});

test('a word is undone at once', () => {
  const { session, type, text } = focused(textFormat());
  type('one two');
  session.travel('undo');
  expect(text()).toBe('one ');
});

test('the history is bounded, and still leads back to the start', () => {
  const { session, text } = focused(numberFormat(), 0);
  for (let count = 0; count < 500; count++) session.step(1);
  for (let count = 0; count < 200; count++) session.travel('undo');
  expect(text()).toBe('0');
});

test('a word that starts by retyping the selected letter can be undone', () => {
  const { session, type, text } = focused(textFormat(), 'A');
  session.select(0, 1);
  type('Ab');
  session.travel('undo');
  expect(text()).toBe('A');
});
