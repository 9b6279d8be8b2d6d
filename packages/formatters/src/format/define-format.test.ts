import { expect, test } from 'vitest';
import { defineFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

const pairs = defineFormat({
  format: (value) => value,
  parse: (text) => {
    if (text === '66') throw new Error('broken');
    return { status: 'valid', value: text.replaceAll(' ', '') };
  },
  allow: /\d/g,
  decoration: / /,
  arrange: (content) => content.match(/..?/g).join(' '),
});

test.each([
  ['|', '12345', '12 34 5|'],
  ['12 |34', 'Backspace', '1|3 4'],
  ['12| 34', 'Delete', '12| 4'],
  ['1|2', { paste: ' 34\n' }, '13 4|2'],
])('%s, then %j, is %s', (from, action, to) => expect(play(pairs, from, action).screen).toBe(to));

test('a paste with a character that is not allowed is refused whole', () => {
  expect(play(pairs, '1|', { paste: '2x3' })).toMatchObject({ screen: '1|', refusals: ['not-allowed'] });
});

test('the definition never sees empty or overlong text, and cannot make parse throw', () => {
  expect([' ', '1'.repeat(1001), '66'].map((text) => outcomeOf(pairs, text))).toEqual([
    null,
    'invalid: too-long',
    'invalid: unreadable',
  ]);
  expect(pairs.format(null)).toBe('');
});
