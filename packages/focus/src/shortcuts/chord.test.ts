import { expect, test } from 'vitest';
import { ariaOf, labelOf, matchesChord, parseChord } from './chord.ts';

const none = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false, code: '', keyCode: 0 };

test.each([
  ['Mod+s', { key: 's', ctrlKey: true }, false, true],
  ['Mod+s', { key: 's', metaKey: true }, true, true],
  ['Mod+s', { key: 's', ctrlKey: true }, true, false],
  ['Mod+s', { key: 'S', ctrlKey: true }, false, true],
  ['Mod+s', { key: 'S', ctrlKey: true, shiftKey: true }, false, false],
  ['Mod+s', { key: 'o', code: 'KeyS', ctrlKey: true }, false, false],
  ['Mod+s', { key: 'ы', code: 'KeyS', ctrlKey: true }, false, true],
  ['Mod+[', { key: 'ü', code: 'BracketLeft', ctrlKey: true }, false, false],
  ['Mod+1', { key: '1', code: 'Digit1', ctrlKey: true, shiftKey: true }, false, true],
  ['Mod+Shift+7', { key: '&', code: 'Digit7', ctrlKey: true, shiftKey: true }, false, true],
  ['Ctrl+Alt+q', { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true }, false, false],
  ['Alt+s', { key: 'ß', keyCode: 83, altKey: true }, true, true],
  ['?', { key: '?', shiftKey: true }, false, true],
  ['Mod++', { key: '+', ctrlKey: true, shiftKey: true }, false, true],
  ['Space', { key: ' ', shiftKey: true }, false, false],
  ['esc', { key: 'Escape' }, false, true],
])('%s against %o, on Apple %s: %s', (keys, stroke, isApple, expected) => {
  expect(matchesChord(parseChord(keys, isApple), { ...none, ...stroke }, isApple)).toBe(expected);
});

test('each platform has its own spelling', () => {
  const [pc, mac] = [parseChord('Mod+Shift+ArrowUp', false), parseChord('Mod+Shift+z', true)];
  expect([ariaOf(pc), labelOf(pc, false)]).toEqual(['Control+Shift+ArrowUp', 'Ctrl+Shift+Up']);
  expect([ariaOf(mac), labelOf(mac, true)]).toEqual(['Shift+Meta+Z', '⇧⌘Z']);
});

test.each([
  ['Mdo+s', '"mdo" is not a modifier'],
  ['Mod+Entre', '"entre" is not a key'],
  ['', '"" is not a key'],
])('%j is refused', (keys, message) => {
  expect(() => parseChord(keys, false)).toThrow(message);
});
