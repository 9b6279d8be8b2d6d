import { currencyFormat, dateFormat, numberFormat, percentFormat, textFormat } from '@fieldwright/formatters';
import { describe, expect, test, vi } from 'vitest';
import { invalidTextReporter } from '../lifecycle/invalid-text.ts';
import { TestEditor } from './editor.test-kit.ts';
import { plainTextToSend } from './text-kind.ts';

function focused(format, value = null, options = {}) {
  const session = new TestEditor(format, value, options);
  session.setFocused(true);
  const put = (kind, text) => {
    const { start, end } = session.reading.draft;
    session.edit({ kind, start, end, text });
  };
  return {
    session,
    values: session.values,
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
    const [{ session, type }, report] = [focused(numberFormat()), invalidTextReporter()];
    for (const key of '-12') {
      type(key);
      report(session.state.meaning, { onInvalidText });
    }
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
  const { session, type, values } = focused(usd, null, { invalidKeys: 'refuse' });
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

test('text that a wider bound makes valid is handed over at once', () => {
  const { session, type, values } = focused(upToTen);
  type('15');
  session.commit();
  expect(values.at(-1)).toBeNull();
  session.setFormat(numberFormat({ max: 20 }));
  expect(values.at(-1)).toBe(15);
});

test.each([
  ['3/4', true],
  ['10-2', true],
  ['1.2.3', true],
  ['1,234,5', false],
  ['-', false],
])('after the keys %s, the message shows at once: %s', (keys, atOnce) => {
  const { session, type } = focused(numberFormat());
  type(keys);
  expect([session.value, !!session.state.meaning.fault.urgent]).toEqual([null, atOnce]);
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

test.each(['type', 'paste'])('to %s the text of a rounded value over it enters what is shown', (way) => {
  const field = focused(currencyFormat({ currency: 'JPY' }), 4.6);
  field.session.select(0, 2);
  field[way]('5');
  expect([field.text(), field.values]).toEqual(['¥5', [5]]);
});

test('new bounds do not clamp a committed text behind the screen', () => {
  const { session, type, text } = focused(upToTen);
  type('99');
  session.commit();
  session.setFormat(numberFormat({ max: 50, outOfRange: 'clamp' }));
  expect([text(), session.reading.value, session.reading.issue?.code]).toEqual(['99', null, 'too-large']);
});

describe('text that has no value yet', () => {
  const de = { locale: 'de-DE' };
  const asAppsOwn = ({ format, parse }) => ({ format, parse });

  test.each([
    ['-2,000%', percentFormat({ min: 1, outOfRange: 'clamp' }), percentFormat(de)],
    ['1,500', numberFormat({ max: 1000 }), numberFormat({ ...de, max: 1000 })],
    ['1,500', numberFormat({ max: 1 }), numberFormat({ ...de, max: 1 })],
    ['2,500', asAppsOwn(upToTen), asAppsOwn(numberFormat(de))],
    ['12.55', numberFormat({ max: 1 }), numberFormat({ maximumFractionDigits: 1 })],
    ['3/4/2024', dateFormat({ min: '2025-01-01' }), dateFormat({ locale: 'en-GB' })],
    ['3/4/25', dateFormat(), dateFormat({ locale: 'en-GB' })],
  ])('%s gets no other meaning in a new format', (keys, before, after) => {
    const { session, type } = focused(before);
    type(keys);
    const { draft, issue } = session.reading;
    session.setFormat(after);
    expect([session.reading.value, session.state.meaning.fault.issue.code]).toEqual([null, 'format-changed']);
    session.setFormat(before);
    expect(session.reading).toMatchObject({ draft, issue });
  });

  test('gets its value in a locale that reads it alike', () => {
    const { session, type } = focused(upToTen);
    type('750');
    session.setFormat(numberFormat(de));
    expect(session.reading.value).toBe(750);
  });
});

test('a draft that a new locale would misread as out of range is respelled', () => {
  const { session, type, text } = focused(numberFormat());
  type('5.000');
  session.setFormat(numberFormat({ locale: 'de-DE', max: 10 }));
  expect([text(), session.reading.value]).toEqual(['5', 5]);
});

describe('revert, to a value that a new format cannot show', () => {
  const yen = currencyFormat({ currency: 'JPY' });

  test('keeps an autosaved amount with its error', () => {
    const { session, type, text, values } = focused(usd, null, { commit: 'blur', invalidText: 'revert' });
    type('12.5');
    session.commit('script');
    session.setFormat(yen);
    session.commit();
    expect([text(), values, session.notice]).toEqual(['$12.5', [12.5], undefined]);
    expect(session.state.meaning.fault.issue.code).toBe('format-changed');
    session.setFormat(usd);
    expect(session.reading.value).toBe(12.5);
  });

  test.each([
    ['another currency', usd, yen, '$12.50'],
    ['fewer digits', numberFormat(), numberFormat({ maximumFractionDigits: 0 }), '12.5'],
  ])('brings it back unrounded after %s', (_, before, after, shown) => {
    const { session, type, text } = focused(before, null, { invalidText: 'revert' });
    type('12.5');
    session.commit();
    session.select(0, text().length);
    type('7');
    session.setFormat(after);
    type('x');
    session.commit();
    expect([text(), session.value, session.notice.issue.code]).toEqual([shown, 12.5, 'reverted']);
    expect(session.state.meaning.fault.issue.code).toBe('format-changed');
  });
});

test('a field that was reverted to empty still says so when the app puts its default there', () => {
  const { session, type } = focused(numberFormat(), null, { invalidText: 'revert' });
  type('5x');
  session.commit();
  session.send({ type: 'setValue', value: 0, rewritesEdit: true });
  expect(session.notice.issue.code).toBe('reverted');
});

test('an amount that fits again is sent, although a commit gave null meanwhile', () => {
  const { session, type, values } = focused(usd);
  type('12.5');
  session.setFormat(currencyFormat({ currency: 'JPY' }));
  session.commit();
  expect(values.at(-1)).toBeNull();
  session.setFormat(usd);
  expect(plainTextToSend(session.state)).toBe('12.5');
  session.commit();
  expect(values.at(-1)).toBe(12.5);
});

test.each([
  ['its default', '', 0],
  ['its version of the edit', '7', 10],
])('a refused paste that stops a submit still says why when the app gives %s', (_, keys, value) => {
  const { session, type, paste } = focused(numberFormat());
  type(keys);
  paste('many');
  expect(session.commit('submit')).toBe(true);
  session.send({ type: 'setValue', value, rewritesEdit: true });
  expect(session.notice.issue.code).toBe('not-a-number');
});
