import { focusScope } from '@fieldwright/focus';
import { buttons, byId, focused, trail, untilEnd } from '@fieldwright/harness/focus';
import { press, screenOf, type } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test } from 'vitest';
import { server } from 'vitest/browser';

function open(html: string, options = { contain: true }) {
  const root = stage(html);
  const stop = untilEnd(focusScope(root, options));
  return { root, close: () => (root.remove(), stop()) };
}

function pageWith(ids: string) {
  stage(buttons(ids)).querySelector('button')!.focus();
}

test('Tab wraps, focus that strays comes back, and closing restores it', async () => {
  pageWith('opener');
  const { close } = open(buttons('a b'));
  expect(await trail('Tab', 'Tab', 'Shift+Tab')).toBe('b a b');
  byId('opener').focus();
  expect(focused()).toBe('b');
  close();
  expect(focused()).toBe('opener');
});

test('a scope with nothing to focus holds focus itself', async () => {
  pageWith('opener');
  open('Loading');
  expect(await trail('Tab', 'Shift+Tab')).toBe('div div');
});

test('a default that arrives after loading takes over, unless the person has begun', async () => {
  for (const [keys, expected] of [
    ['', 'late'],
    ['x', 'first'],
  ]) {
    const { root, close } = open('<input id=first>', { defaultFocus: '#late' });
    await type(keys);
    root.insertAdjacentHTML('beforeend', '<input id=late>');
    await nextFrame();
    expect(focused()).toBe(expected);
    close();
  }
});

test('the default of a closed dialog is not that of the scope around it', () => {
  open(`${buttons('a')}<dialog><input data-autofocus></dialog>`, {});
  expect(focused()).toBe('body');
});

test('a late default does not take focus from a scope that has opened on top', async () => {
  const { root } = open(buttons('a'), { defaultFocus: '#late' });
  open(buttons('x'), { autoFocus: true });
  root.insertAdjacentHTML('beforeend', buttons('late'));
  await nextFrame();
  expect(focused()).toBe('x');
});

test('an inner scope holds focus until it closes', async () => {
  open(buttons('a b'));
  await press('Tab');
  const inner = open(buttons('x y'));
  expect(await trail('Tab', 'Tab')).toBe('y x');
  inner.close();
  expect([focused(), await trail('Tab')]).toEqual(['b', 'a']);
});

test('Focus 3: with its opener gone, a dialog returns focus to the nearest surviving opener', () => {
  pageWith('menu-button other');
  const menu = open(buttons('item'));
  const dialog = open(buttons('ok'));
  menu.close();
  expect(focused()).toBe('ok');
  dialog.close();
  expect(focused()).toBe('menu-button');
});

test('with every opener gone, focus goes to where the opener was', () => {
  pageWith('a b c');
  byId('b').focus();
  const dialog = open(buttons('ok'));
  byId('b').remove();
  dialog.close();
  expect(focused()).toBe('c');
});

test('Focus 3: the declared default wins each time that a <dialog> opens', async () => {
  pageWith('a b');
  const dialog = stage('<dialog><input autofocus><input id=wanted></dialog>').querySelector('dialog')!;
  untilEnd(focusScope(dialog, { defaultFocus: '#wanted' }));
  for (const opener of 'ab') {
    byId(opener).focus();
    dialog.showModal();
    await nextFrame();
    expect(focused()).toBe('wanted');
    await press('Escape');
    await nextFrame();
    expect(focused()).toBe(opener);
  }
});

test('closing does not take focus from where the person has gone', () => {
  pageWith('opener other');
  const { close } = open(buttons('a'), { autoFocus: true });
  byId('other').focus();
  close();
  expect(focused()).toBe('other');
});

test('Focus 4: the next row takes over, then the one before, then the scope', async () => {
  const rows = [...'abcd'].map((id) => `<li>${buttons(id)}</li>`).join('');
  const { root } = open(`<ul>${rows}</ul>${buttons('add')}`, {});
  const remove = async (...ids) => {
    for (const id of ids) (byId(id).closest('li') ?? byId(id)).remove();
    await nextFrame();
    return focused();
  };
  byId('b').focus();
  expect([await remove('b', 'c'), await remove('d'), await remove('a'), await remove('add')]).toEqual([
    'd',
    'a',
    'add',
    'div',
  ]);
  expect(document.activeElement).toBe(root);
});

test('an element that is removed as it is left does not divert the move', async () => {
  open(buttons('a b c'), {});
  byId('b').focus();
  byId('b').addEventListener('focusout', () => byId('b').remove());
  expect(await trail('Shift+Tab')).toBe('a');
});

test('an element that was left is not replaced', async () => {
  open(buttons('a b'), { autoFocus: true });
  byId('a').blur();
  await nextFrame();
  byId('a').remove();
  await nextFrame();
  expect(focused()).toBe('body');
});

test.each([
  ['', 'r1'],
  ['checked', 'r2'],
])('Focus 5: a radio group at the edge of a scope is one stop (%s)', async (checked, stop) => {
  pageWith('before');
  open(
    `${buttons('a')}<input type=radio name=r id=r1><input type=radio name=r id=r2 ${checked}><input type=radio name=r>`,
  );
  stage(buttons('after'));
  expect(await trail('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).toBe(`${stop} a ${stop} a`);
});

test('the parts of a date input at the edge are all visited', async () => {
  open(`${buttons('a')}<input type=date id=d>`);
  stage(buttons('after'));
  // Day, month and year, and a button for the calendar where the browser has one.
  expect(await trail('Tab', 'Tab', 'Tab', 'Tab', 'Tab')).toBe(server.browser === 'webkit' ? 'd d d a d' : 'd d d d a');
});

test('open shadow roots are part of a scope', async () => {
  open(`${buttons('a')}<div id=host></div>`);
  const shadow = byId('host').attachShadow({ mode: 'open' });
  shadow.innerHTML = buttons('x y');
  expect(await trail('Tab', 'Tab', 'Tab', 'Shift+Tab')).toBe('x y a y');
  shadow.lastElementChild!.remove();
  await nextFrame();
  expect(focused()).toBe('x');
});

test('Focus 8: a plain input that replaces a password input keeps focus and caret', async () => {
  open('<input type=password id=old><button>Show</button>');
  await type('secret');
  await press('ArrowLeft');
  byId('old').replaceWith(Object.assign(document.createElement('input'), { id: 'plain', value: 'secret' }));
  await nextFrame();
  expect([focused(), screenOf(byId('plain'))]).toEqual(['plain', 'secre|t']);
});
