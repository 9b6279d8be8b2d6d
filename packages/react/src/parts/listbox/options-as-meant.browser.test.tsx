import { composing, confirm, paste, press, type } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { CheckboxGroup, ComboboxField, MultiSelectField, RadioGroup, SelectField, TagsField } from '@fieldwright/react';
import { email } from '@fieldwright/validators';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inForm } from '../../controls/choice/in-form.test-kit.tsx';
import { chips, COUNTRIES, owned, rows, server } from './listbox.test-kit.tsx';

describe('a pasted list', () => {
  const RECIPIENTS = 'Ann Roe <ann@example.com>; "Doe, Bo" <bo@example.com>';
  const custom = { options: COUNTRIES, allowCustom: true };
  const emails = { itemRules: [email()] };

  test.each([
    [TagsField, {}, RECIPIENTS, RECIPIENTS.split('; ')],
    [MultiSelectField, custom, RECIPIENTS, RECIPIENTS.split('; ')],
    [TagsField, emails, RECIPIENTS, ['ann@example.com', 'bo@example.com']],
    [TagsField, emails, 'Doe, Bo <bo@example.com>; ann@example.com;', ['bo@example.com', 'ann@example.com']],
    [
      TagsField,
      emails,
      'a@example.com, b@example.com\nc@example.com',
      ['a@example.com', 'b@example.com', 'c@example.com'],
    ],
    [TagsField, {}, 'Acme, Inc.\r\nGlobex\r\n', ['Acme, Inc.', 'Globex']],
    [TagsField, {}, 'a, b,\nc', ['a', 'b', 'c']],
    [TagsField, {}, 'a, b\n', ['a', 'b']],
    [MultiSelectField, custom, 'Acme, Inc.\nFrance, Spain', ['Acme, Inc.', 'fr', 'es']],
    [MultiSelectField, custom, `${','.repeat(49_000)}France`, ['fr']],
  ])('%#: gives its items', async (Field, props, text, items) => {
    const { held } = owned(Field, { start: [], ...props });
    await paste(text);
    await expect.poll(held).toEqual(items);
  });
});

describe('with allowCustom', () => {
  test.each([
    ['Peña', 'Peña'],
    ['Zoe', 'Zoe'],
    ['pena', 1],
    ['ZOË', 2],
  ])('typed %s is %s', async (text, value) => {
    const options = ['Pena', 'Zoë'].map((label, index) => ({ value: index + 1, label }));
    const { held } = owned(ComboboxField, { options, allowCustom: true });
    await type(text);
    await press('Tab');
    expect(held()).toBe(value);
  });

  test('a label whose lookup failed is not sent as custom text', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { loadOptions, fail, answer } = server();
    const { held, input, send, submitted, message } = owned(ComboboxField, { loadOptions, allowCustom: true });
    await paste('France');
    await send();
    await fail('France');
    expect([held(), submitted.mock.calls, message()]).toEqual([null, [], 'The options could not be loaded. Try again']);
    input.focus();
    await press('ArrowDown', 'Enter');
    await answer('France');
    await expect.poll(held).toBe('fr');
  });
});

test('a chosen item whose option is disabled cannot be removed', async () => {
  const { held, form } = owned(MultiSelectField, {
    options: COUNTRIES,
    start: ['fr', 'pr', 'de', 'es'],
    clearable: true,
  });
  expect(form.querySelector('[aria-label="Remove Prussia"]')).toBeNull();
  await press('Backspace', 'ArrowLeft', 'Backspace');
  expect(held()).toEqual(['fr', 'pr', 'es']);
  await press('Backspace');
  expect(chips()).toEqual(['Prussia', 'Spain']);
  form.querySelector<HTMLElement>('[aria-label=Clear]').click();
  await expect.poll(held).toEqual(['pr']);
});

test.each([
  ['가나', ['ㄱ', '가', '간', '가나']],
  ['대한민국', ['ㄷ', '대', '댛', '대하', '대한', '대한ㅁ']],
  ['과테말라', ['고', '과', '괕']],
  ['알바니아', ['알', '앏', '알바']],
  ['トウキョウ', ['とう', 'とうｋ', 'とうky', 'とうきょ']],
])('%s stays in the list while it is composed', async (label, steps) => {
  owned(ComboboxField, { options: [label, '프랑스'] });
  for (const step of steps) {
    await composing(step);
    await expect.poll(rows).toEqual([label]);
  }
  await confirm(label);
});

test('chosen copies of object values are found without comparing each to every option', async () => {
  let reads = 0;
  const valueOf = (code: number) => ({
    get code() {
      return (reads++, code);
    },
  });
  const options = Array.from({ length: 400 }, (_, code) => ({
    value: valueOf(code),
    label: `Part ${code}`,
    plainText: `${code}`,
  }));
  const readsForKey = async (count: number) => {
    const { update } = owned(MultiSelectField, {
      options,
      start: options.slice(0, count).map((_, code) => valueOf(code)),
    });
    await type('P');
    reads = 0;
    await type('a');
    await nextFrame();
    update({ disabled: true });
    return reads;
  };
  const [few, many] = [await readsForKey(40), await readsForKey(400)];
  expect(many).toBeLessThan(few * 20);
});

test.each([ComboboxField, MultiSelectField, SelectField, RadioGroup, CheckboxGroup])(
  '%#: missing options are an empty list, and an option with no label shows its value',
  async (Field) => {
    const { form, update } = inForm(<Field label="Field" options={undefined} />);
    update(<Field label="Field" options={null} />);
    update(<Field label="Field" options={[{ value: 'nameless', label: null }]} />);
    form.querySelector<HTMLElement>('[aria-label="Show options"]')?.click();
    await expect.poll(() => form.textContent).toContain('nameless');
  },
);

test('a select whose labels and order differ on the server hydrates, and keeps an early choice', async () => {
  const onChange = vi.fn();
  const select = (labels: Record<string, string>) => (
    <SelectField
      label="Country"
      onChange={onChange}
      options={Object.entries(labels).map(([value, label]) => ({ value, label }))}
    />
  );
  const container = stage(serverHtml(select({ PW: 'Palau', PS: 'Palestinian Territories', PA: 'Panama' })));
  const element = container.querySelector('select');
  element.value = 'PS';
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, select({ PS: 'Palestine', PW: 'Palau', PA: 'Panama' }), { onRecoverableError });
  onTestFinished(() => root.unmount());
  await expect.poll(() => onChange.mock.lastCall?.[0]).toBe('PS');
  expect([...element.options].map(({ value, text }) => value + text)).toEqual([
    '',
    'PSPalestine',
    'PWPalau',
    'PAPanama',
  ]);
  expect([element.isConnected, element.value, onRecoverableError.mock.calls]).toEqual([true, 'PS', []]);
});
