import { expect, test } from 'vitest';
import { changeBetween } from './change-between.ts';

test.each([
  ['1|11', '11|11', 'insertText', { kind: 'key', start: 1, end: 1, text: '1' }],
  ['1[1]1', '11|1', 'insertText', { kind: 'key', start: 1, end: 2, text: '1' }],
  ['10|00', '1|00', 'deleteContentBackward', { kind: 'backward', start: 1, end: 2, text: '' }],
  ['10|00', '10|0', 'deleteContentForward', { kind: 'forward', start: 2, end: 3, text: '' }],
  ['1[00]0', '1|0', 'deleteContentBackward', { kind: 'remove', start: 1, end: 3, text: '' }],
  ['teh| cat', 'the| cat', 'insertReplacementText', { kind: 'insert', start: 0, end: 7, text: 'the cat' }],
  ['😀|', '😁|', 'insertText', { kind: 'key', start: 0, end: 2, text: '😁' }],
])('%s to %s by %s', (from, to, inputType, change) => {
  const start = from.search(/[|[]/);
  const draft = { text: from.replace(/[|[\]]/g, ''), start, end: Math.max(start, from.indexOf(']') - 1) };
  expect(changeBetween(draft, to.replace('|', ''), to.indexOf('|'), inputType)).toEqual(change);
});
