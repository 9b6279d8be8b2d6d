import { focusable, rovingFocus } from '@fieldwright/focus';
import { buttons, byId, focused, trail, untilEnd } from '@fieldwright/harness/focus';
import { press } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test, vi } from 'vitest';

function rove(html: string, options?, attributes = '') {
  stage(`${buttons('before')}<div id=root ${attributes}>${html}</div>${buttons('after')}`);
  byId('before').focus();
  return untilEnd(rovingFocus(byId('root'), options));
}

test('a row is one tab stop that remembers its item', async () => {
  rove(`${buttons('a')}<button disabled>x</button>${buttons('b c')}`);
  expect(
    await trail('Tab', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'Tab', 'Shift+Tab', 'End', 'ArrowRight', 'Home'),
  ).toBe('a a b b after b c c a');
});

test('a column wraps, and starts at the selected item', async () => {
  rove('<p id=a role=option>a</p><p id=b role=option aria-selected=true>b</p>', {
    orientation: 'vertical',
    wrap: true,
    items: '[role=option]',
  });
  expect(await trail('Tab', 'ArrowDown', 'ArrowRight', 'ArrowUp')).toBe('b a a b');
});

test('right to left, the arrows are mirrored', async () => {
  rove(buttons('a b c'), undefined, 'dir=rtl');
  expect(await trail('Tab', 'ArrowLeft', 'ArrowRight', 'End')).toBe('a b a c');
});

test.each([
  ['a number of columns', buttons('a b c d e f g'), { columns: 3 }, ''],
  [
    'its layout',
    buttons('a b c d e f g'),
    { orientation: 'grid' },
    'style="display:grid;grid-template-columns:1fr 1fr 1fr"',
  ],
  [
    'its rows',
    ['a b c', 'd e f', 'g'].map((ids) => `<span role=row>${buttons(ids)}</span>`).join(''),
    { orientation: 'grid' },
    '',
  ],
])('a grid by %s', async (_, html, options, attributes) => {
  rove(html, options, attributes);
  const keys = ['Tab', 'ArrowRight', 'ArrowDown', 'End', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'Control+Home'];
  expect(await trail(...keys)).toBe('a b e f f g d a');
});

test('typing finds an item', async () => {
  rove(buttons('apple banana blueberry cherry'));
  expect(await trail('Tab', 'b', 'l')).toBe('apple banana blueberry');
});

test('a text field keeps the keys that it needs', async () => {
  rove(`${buttons('a')}<input id=text>${buttons('b')}`);
  expect(await trail('Tab', 'ArrowRight', 'b', 'Home', 'ArrowRight', 'ArrowRight')).toBe('a text text text text b');
});

test('Focus 4: a neighbour takes over focus, or the tab stop', async () => {
  rove(buttons('a b c d e'));
  await press('Tab', 'ArrowRight');
  byId('b').remove();
  await nextFrame();
  expect([focused(), await trail('Tab')]).toEqual(['c', 'after']);
  byId('c').remove();
  await nextFrame();
  expect([focused(), await trail('Shift+Tab', 'Tab')]).toEqual(['after', 'd after']);
  byId('d').disabled = true;
  await nextFrame();
  expect(await trail('Shift+Tab', 'Shift+Tab')).toBe('e before');
});

test('added items join, and cleanup gives the markup back', async () => {
  const stop = rove('<button id=a tabindex=0>a</button>');
  byId('root').insertAdjacentHTML('beforeend', buttons('b'));
  expect(await trail('Tab', 'Tab')).toBe('a after');
  stop();
  expect(byId('root').innerHTML).toBe('<button id="a" tabindex="0">a</button><button id="b">b</button>');
});

test('a bad option is named', () => {
  expect(() => rove('', { orientation: 'row' })).toThrow('"orientation"');
  expect(() => rovingFocus(byId('root'), { columns: 0 })).toThrow('"columns"');
});

test('a custom element is reached by Tab and activated by Enter and Space', async () => {
  stage(`${buttons('before')}<div id=tile>Tile</div>`);
  const onActivate = vi.fn();
  untilEnd(focusable(byId('tile'), { onActivate }));
  byId('before').focus();
  expect(await trail('Tab', 'Enter', 'Space', 'a')).toBe('tile tile tile tile');
  byId('tile').ariaDisabled = 'true';
  await press('Enter', 'Space');
  expect([onActivate.mock.calls.length, byId('tile').role]).toEqual([2, 'button']);
});
