import { createFocusGroup } from '@fieldwright/focus';
import { byId, focused, untilEnd } from '@fieldwright/harness/focus';
import { press } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test } from 'vitest';

function setUp(html: string, keys: string) {
  const root = stage(html);
  const group = untilEnd(createFocusGroup(root));
  for (const key of keys) group.register(key, byId(key));
  const changes = [];
  group.subscribe((current, previous) => changes.push(`${previous}>${current}`));
  return { root, group, changes };
}

test('state follows focus and focus follows state, with no null in between', async () => {
  const { group, changes } = setUp('<input id=a><input id=b>', 'ab');
  group.focus('a');
  await press('Tab');
  expect([group.current, group.previousKey]).toEqual(['b', 'a']);
  group.focus(null);
  expect(focused()).toBe('body');
  expect(changes).toEqual(['null>a', 'a>b', 'b>null']);
});

test('null leaves focus outside the group alone', () => {
  const { group } = setUp('<input id=a>', 'a');
  stage('<input id=other>').querySelector('input')!.focus();
  group.focus(null);
  expect(focused()).toBe('other');
});

test('0 is a key, and a wrapper stands for its checked radio button', () => {
  const { group } = setUp('<div id=w><input type=radio name=r><input type=radio name=r id=on checked></div>', '');
  group.register(0, byId('w'));
  group.focus(0);
  expect([focused(), group.current]).toEqual(['on', 0]);
});

test('a request waits for its target to mount', () => {
  const { root, group } = setUp('', '');
  group.focus('late');
  root.innerHTML = '<input id=late>';
  group.register('late', byId('late'));
  expect(focused()).toBe('late');
});

test.each([
  ['<input id=a disabled>', 'disabled'],
  ['<fieldset disabled><input id=a></fieldset>', 'disabled'],
  ['<div hidden><input id=a></div>', 'hidden'],
  ['<div inert><input id=a></div>', 'inert'],
  ['<div style="visibility:hidden"><input id=a></div>', 'style'],
])('a request waits for %s', async (html, attribute) => {
  const { root, group } = setUp(html, 'a');
  group.focus('a');
  expect(focused()).toBe('body');
  root.firstElementChild!.removeAttribute(attribute);
  await nextFrame();
  expect(focused()).toBe('a');
});

test('a request outlives the opening of its dialog', async () => {
  const { root, group } = setUp('<dialog><input><input id=a></dialog>', 'a');
  group.focus('a');
  root.querySelector('dialog')!.showModal();
  await nextFrame();
  expect(focused()).toBe('a');
});

test.each([
  ['a newer one', (group) => group.focus('b'), 'b'],
  ['null', (group) => group.focus(null), 'body'],
  ['Tab', () => press('Tab'), 'b'],
  ['a blur', async () => byId('a').blur(), 'body'],
  ['destroy', (group) => group.destroy(), 'a'],
])('a request is dropped by %s', async (_, interrupt, expected) => {
  const { group } = setUp('<input id=a><input id=b><input id=c disabled>', 'abc');
  group.focus('a');
  group.focus('c');
  await interrupt(group);
  byId('c').disabled = false;
  await nextFrame();
  expect(focused()).toBe(expected);
});

test('a neighbour stands in for a removed element, and a request outlives that', async () => {
  const { group, changes } = setUp('<input id=a><input id=b><input id=c disabled>', 'abc');
  group.focus('a');
  group.focus('c');
  byId('a').remove();
  await nextFrame();
  expect(focused()).toBe('b');
  byId('c').disabled = false;
  await nextFrame();
  expect(changes.at(-1)).toBe('b>c');
});

test('moves within an open shadow root are seen', async () => {
  const { group, changes } = setUp('<div id=host></div><input id=c>', 'c');
  const shadow = byId('host').attachShadow({ mode: 'open' });
  shadow.innerHTML = '<input id=a><input id=b>';
  for (const input of shadow.children) group.register(input.id, input);
  group.focus('a');
  await press('Tab');
  group.next();
  expect(changes).toEqual(['null>a', 'a>b', 'b>c']);
});

test('a missing element is named', () => {
  expect(() => setUp('', 'x')).toThrow('the target of "x" must be an element, but is null');
});
