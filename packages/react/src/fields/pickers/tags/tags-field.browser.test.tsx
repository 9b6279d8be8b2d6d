import { currencyFormat } from '@fieldwright/formatters';
import { composing, confirm, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { descriptionOf, nextFrame } from '@fieldwright/harness/stage';
import { TagsField } from '@fieldwright/react';
import { email, lowercase, maxLength, minLength } from '@fieldwright/validators';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { chips, owned, spoken } from '../../../parts/listbox/listbox.test-kit.tsx';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

const tags = (props?: object) => owned(TagsField, { start: [], ...props });
const focused = () => document.activeElement.ariaLabel ?? document.activeElement.localName;

describe('adding', () => {
  test('a separator or Enter adds an item, and only Enter in the empty input submits', async () => {
    const { held, input, submitted, message } = tags({ rules: [minLength(3)] });
    await type('one, two');
    await press('Enter');
    expect([held(), input.value, spoken(), message()]).toEqual([['one', 'two'], '', ['Added: two'], '']);
    await type('three');
    await press('Enter', 'ControlOrMeta+z', 'Enter');
    expect([submitted.mock.calls, descriptionOf(input)]).toEqual([
      [[['one', 'two', 'three']]],
      'Items (3): one, two, three',
    ]);
  });

  test.each(['a, b, c', 'a\r\nb\nc\n', 'a\tb;c'])(
    'Choosing 6: a paste of %j gives three items at once',
    async (text) => {
      const onChange = vi.fn();
      const { input } = tags({ onChange });
      await paste(text);
      expect([input.value, chips()]).toEqual(['', ['a', 'b', 'c']]);
      expect(onChange.mock.calls).toEqual([
        [['a', 'b', 'c'], { text: 'a, b, c', plainText: 'a,b,c', reason: 'paste', valid: true }],
      ]);
    },
  );

  test('Choosing 6: an item that breaks a rule stays as text and is named, and can be mended', async () => {
    const { held, input, message, send, submitted } = tags({ itemRules: [lowercase(), email()] });
    await paste('A@example.com\nb.example.com\nc@\nd@example.com');
    expect([held(), input.value]).toEqual([['a@example.com', 'd@example.com'], 'b.example.com, c@']);
    expect(message()).toMatch(/^“b.example.com”: Enter an email/);
    await send();
    expect(submitted).not.toHaveBeenCalled();
    input.focus();
    input.setSelectionRange(1, 2);
    await type('@');
    expect([screenOf(input), message()]).toEqual(['b@|example.com, c@', expect.stringMatching(/^“c@”/)]);
    await press('End');
    await type('example.com');
    await send();
    expect([message(), submitted.mock.calls[0][0].length]).toEqual(['', 4]);
  });

  test('a format reads each item, and a comma inside an amount separates nothing', async () => {
    const { held, entries, message, input } = tags({ format: currencyFormat({ currency: 'USD', max: 5000 }) });
    await type('1,000.5; 20; 9,000');
    await press('Enter');
    expect([held(), chips(), entries()]).toEqual([
      [1000.5, 20],
      ['$1,000.50', '$20.00'],
      ['1000.5', '20'],
    ]);
    expect([input.value.trim(), message()]).toEqual(['9,000', '“9,000”: Enter $5,000.00 or less']);
  });

  test('Choosing 7: `One, one` gives one tag and a notice', async () => {
    const { held, message, input } = tags();
    await paste('One, one');
    expect([held(), input.value, message()]).toEqual([['One'], '', '“One” is already added']);
  });

  test('Choosing 7: over a limit nothing is dropped, and the field is in error', async () => {
    const { held, send, submitted, input } = tags({ rules: [maxLength(2)] });
    await paste('a, b, c');
    await send();
    expect([held(), input.ariaInvalid, submitted.mock.calls]).toEqual([['a', 'b', 'c'], 'true', []]);
  });

  test.each([
    [Array.from({ length: 1001 }, (_, index) => index).join(), 'No more than 1000 can be added'],
    ['x'.repeat(50_001), 'Use 50000 characters or fewer'],
  ])('paste %# is past a limit, so it is refused whole and stops one submit', async (text, reason) => {
    const { held, message, input, send, submitted } = tags();
    await paste(text);
    await send();
    expect([held(), input.value, message(), submitted.mock.calls]).toEqual([[], '', `${reason}Nothing was pasted`, []]);
    await send();
    expect(submitted).toHaveBeenCalledOnce();
  });

  test('an IME’s text becomes an item only once it is confirmed and ended', async () => {
    const { held, input } = tags();
    await composing('東京、');
    expect(held()).toEqual([]);
    await confirm('東京、大阪');
    expect([held(), screenOf(input)]).toEqual([['東京'], '大阪|']);
  });
});

describe('Choosing 8: text that is still in the input', () => {
  test.each([
    ['blur', () => press('Tab'), []],
    ['a click on Send', () => page.getByText('Send').click(), [[['a', 'b']]]],
  ])('becomes an item at %s', async (_, leave, sent) => {
    const onCommit = vi.fn();
    const { held, submitted } = tags({ onCommit });
    await type('a,b');
    await leave();
    expect([held(), submitted.mock.calls, onCommit.mock.calls.length]).toEqual([['a', 'b'], sent, 1]);
  });

  test('does not move the button below from under a click as it becomes a chip', async () => {
    const { input, submitted } = inForm(
      <div style={{ width: 240 }}>
        <TagsField label="Tags" name="field" />
        <button>Send</button>
      </div>,
    );
    input.focus();
    await paste('nearly as wide as the box');
    await page.getByText('Send').click();
    expect([submitted.mock.calls.length, input.closest('.fw-box').offsetHeight > 40]).toEqual([1, true]);
  });

  test('blocks an autosave, and stays as it is', async () => {
    const { form, input, held, submitted, message } = tags();
    await type('ap');
    await nextFrame();
    form.requestSubmit();
    await nextFrame();
    expect([screenOf(input), submitted.mock.calls, message()]).toEqual(['ap|', [], 'Press Enter to add “ap”']);
    await type('ple,');
    expect([held(), message()]).toEqual([['apple'], '']);
  });

  test('goes with Escape, and comes back with undo', async () => {
    const { input } = tags({ itemRules: [email()] });
    await paste('a@example.com, b@');
    await press('Escape');
    expect([chips(), input.value]).toEqual([['a@example.com'], '']);
    await press('ControlOrMeta+z');
    expect(input.value).toBe('b@');
  });

  test('stays when the app adds an item, and goes when it gives another list', async () => {
    const field = (value) => <TagsField label="Tags" itemRules={[minLength(2)]} value={value} />;
    const { input, update } = inForm(field(['aa']));
    input.focus();
    await type('b');
    input.blur();
    update(field(['aa', 'cc']));
    expect(input.value).toBe('b');
    update(field(['dd']));
    expect(input.value).toBe('');
  });

  test('outlasts a late echo and the app’s own order, and goes with a reset', async () => {
    const { input, form, held } = tags({ lag: 50, accept: (value) => value.toSorted(), defaultValue: [] });
    await paste('b,a');
    await type('c');
    await expect.poll(chips).toEqual(['a', 'b']);
    expect(screenOf(input)).toBe('c|');
    form.reset();
    await expect.poll(held).toEqual([]);
    expect([chips(), input.value]).toEqual([[], '']);
  });
});

describe('the chips', () => {
  test('Choosing 8: keys reach them, and removing one moves focus to its neighbour', async () => {
    const { held } = tags({ start: [...'abcde'] });
    const visited = [];
    for (const key of ['Backspace', 'Backspace', 'Home', 'ArrowRight', 'Delete', 'Enter', 'Backspace', 'Backspace']) {
      await press(key);
      visited.push(focused().replace('Remove ', ''));
    }
    expect([visited, held(), spoken()]).toEqual([[...'edabcda', 'input'], [], ['Removed: a']]);
  });

  test('they are inside the field: going there is no blur and no commit, and leaving from there is both', async () => {
    const [onBlur, onCommit] = [vi.fn(), vi.fn()];
    const { held, input } = tags({ start: ['a'], onBlur, onCommit });
    await type('b');
    await press('Home', 'ArrowLeft');
    expect([focused(), held(), onBlur.mock.calls]).toEqual(['Remove a', ['a'], []]);
    await type('c');
    expect(input.value).toHaveLength(2);
    await press('ControlOrMeta+a');
    await type('b');
    await press('Home', 'ArrowLeft', 'Shift+Tab');
    expect([held(), onBlur.mock.calls.length, onCommit.mock.calls.length]).toEqual([['a', 'b'], 1, 1]);
  });

  test('arrows mirror right to left, and a Backspace that is held down removes nothing', async () => {
    const { form, held } = tags({ start: ['a', 'b'] });
    form.dir = 'rtl';
    await press('ArrowRight', 'ArrowRight', 'ArrowLeft');
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Backspace', repeat: true, bubbles: true }),
    );
    await nextFrame();
    expect([focused(), held()]).toEqual(['Remove b', ['a', 'b']]);
  });

  test('a click removes one, and the form hears of it with its data current', async () => {
    const { form, entries, input } = tags({ start: ['<b>a</b>', 'c', 'b'], clearable: true });
    const heard = [];
    input.blur();
    form.addEventListener('input', () => heard.push(entries()));
    await userEvent.click(page.getByRole('button', { name: 'Remove c' }));
    expect([heard, chips(), focused()]).toEqual([[['<b>a</b>', 'b']], ['<b>a</b>', 'b'], 'Remove b']);
    await page.getByRole('button', { name: 'Clear' }).click();
    expect([entries(), document.activeElement]).toEqual([[], input]);
  });

  test('a click on one leaves a person who is typing in the input', async () => {
    const { held } = tags({ start: ['one', 'two'] });
    await type('new');
    await page.getByRole('button', { name: 'Remove one' }).click();
    await type(' york,');
    expect(held()).toEqual(['two', 'new york']);
  });

  test('classNames reach them', () => {
    const { form } = tags({ start: ['a'], classNames: { item: 'mine' } });
    expect(form.querySelector('.mine').className).toBe('fw-chip mine');
  });

  test('focus stays in the field when the app takes away the item that has it', async () => {
    const { input, update } = inForm(<TagsField label="Tags" value={['a', 'b']} />);
    input.focus();
    await press('ArrowLeft');
    update(<TagsField label="Tags" value={['a', 'a']} />);
    expect([chips(), document.activeElement]).toEqual([['a', 'a'], input]);
  });

  test('an item of the app’s that breaks a rule is kept, named and marked', async () => {
    const { send, message, form } = tags({ start: ['a@example.com', 'b'], itemRules: [email()] });
    await send();
    expect([message(), form.querySelector('.fw-chip[data-invalid]').textContent]).toEqual([
      expect.stringMatching(/^“b”: /),
      'b',
    ]);
  });
});
