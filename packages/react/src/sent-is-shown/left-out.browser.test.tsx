import { enter } from '@fieldwright/harness/form';
import { paste, press } from '@fieldwright/harness/person';
import { attach } from '@fieldwright/input';
import { numberFormat } from '@fieldwright/formatters';
import { max } from '@fieldwright/validators';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inForm } from '../controls/choice/in-form.test-kit.tsx';
import { mountForm, shownBy } from '../core/controller/form.test-kit.tsx';
import * as fw from '../index.ts';

const usd = { currency: 'USD' };

describe.each([
  ['a one-time code', fw.OtpField, {}, '1234567', '“7” was left out', '123456'],
  ['a limited text', fw.TextField, { maxLength: 3 }, 'abcd', '“d” was left out', 'abc'],
  ['a fraction', fw.CurrencyField, usd, '0.255', '“5” was left out', '0.25'],
  ['cents that come first', fw.CurrencyField, { ...usd, entry: 'centsFirst' }, '1.250', '“0” was left out', '1.25'],
])('a key too many in %s', (_, Field, props, keys, said, value) => {
  test.each(['Tab', 'Enter'])('is named after %s, and stops one submit', async (key) => {
    const { inputs, sent, submit } = mountForm(<Field label="A" name="a" {...props} />);
    await enter('A', keys);
    await press(key);
    if (key === 'Tab') await submit();
    expect([shownBy(inputs[0]), sent]).toEqual([expect.stringContaining(said), []]);
    await submit();
    expect(sent).toEqual([{ a: value }]);
  });
});

test.each([
  ['the person edits first', {}, ['Backspace'], 'ab'],
  ['the app has keys refused', { invalidKeys: 'refuse' }, [], 'abc'],
])('a refused key stops nothing if %s', async (_, props, keys, value) => {
  const { sent } = mountForm(<fw.TextField label="A" name="a" maxLength={3} {...props} />);
  await enter('A', 'abcd');
  await press(...keys, 'Enter');
  expect(sent).toEqual([{ a: value }]);
});

test.each([
  ['typed on', ['b'], 'idle: “-” cannot be used here'],
  ['deleted something', ['Backspace'], 'idle'],
])('after the person has %s, a refused key’s notice is right after blur', async (_, keys, said) => {
  const { inputs } = mountForm(<fw.TextField label="A" allow={/[a-z]/} />);
  await enter('A', 'aa-');
  await press(...keys, 'Tab');
  expect(shownBy(inputs[0])).toBe(said);
});

test('a refused key of a password is not quoted', async () => {
  const { inputs } = mountForm(<fw.PasswordField label="A" maxLength={3} />);
  await enter('A', 'abcQ');
  expect(shownBy(inputs[0])).toBe('idle: Use 3 characters or fewer');
});

test.each([
  ['many', expect.stringMatching(/: Nothing was pasted$/), []],
  ['0.126', 'idle: Rounded to $0.13', [{ a: '0.13' }]],
  ['0.120', 'idle', [{ a: '0.12' }]],
])('a paste of %s says what became of it', async (text, said, expected) => {
  const { inputs, sent, submit } = mountForm(<fw.CurrencyField label="A" name="a" {...usd} />);
  inputs[0].focus();
  await paste(text);
  await submit();
  expect([shownBy(inputs[0]), sent]).toEqual([said, expected]);
});

test.each([
  ['20000', { max: 10000 }, null, false],
  ['20000', { rules: [max(10000)] }, 20000, false],
  ['', { max: 10000 }, null, true],
  ['20', { rules: [max(10000)] }, 20, true],
])('the commit of %j tells whether it is valid', async (keys, props, value, valid) => {
  const onCommit = vi.fn();
  mountForm(<fw.NumberField label="A" defaultValue={1} onCommit={onCommit} {...props} />);
  await enter('A', keys);
  await press('Tab');
  expect(onCommit.mock.calls).toEqual([[value, expect.objectContaining({ valid })]]);
});

test('rows that repeat a name are sent in the order of the page', async () => {
  const attached = (input) => input && onTestFinished(attach(input, numberFormat()).detach);
  const file = new File(['x'], 'b.txt');
  const row = (key, amount, files, tags) => (
    <div key={key}>
      <input name="item" defaultValue={key} />
      <input name="amount" defaultValue={amount} ref={attached} />
      <fw.FileField label="File" name="file" multiple defaultValue={files} />
      <fw.TagsField label="Tags" name="tag" defaultValue={tags} />
    </div>
  );
  const { form } = inForm([
    row('a', '1,000', [], ['x', 'y']),
    row('b', '2,000', [file], []),
    row('c', '1,000', [], ['x']),
  ]);
  expect([...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`).join(' ')).toBe(
    'item=a amount=1000 tag=x tag=y item=b amount=2000 file=b.txt item=c amount=1000 tag=x',
  );
});
