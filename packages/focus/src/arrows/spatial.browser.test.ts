import { focusSection, rovingFocus, spatialFocus } from '@fieldwright/focus';
import { buttons, byId, focused, trail, untilEnd } from '@fieldwright/harness/focus';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test } from 'vitest';

const at = (left, top, width = 100, height = 40) =>
  `style="position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px"`;
const tile = (id, ...box) => `<button id=${id} ${at(...box)}></button>`;

function screen(html: string, start: string) {
  untilEnd(spatialFocus(stage(html)));
  byId(start).focus();
}

test('Focus 6: down from a wide row lands on the next row, with fractional sizes', async () => {
  screen(
    tile('wide', 0, 0, 600, 40.6) +
      tile('small', 520.3, 40.3, 33.3, 20.4) +
      tile('under', 250, 60.5) +
      tile('aside', 800, 100.4),
    'wide',
  );
  expect(await trail('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp')).toBe(
    'small under aside aside under small wide',
  );
});

test('a section is entered as a unit, and remembers its last item', async () => {
  const menu = `<nav data-focus-section ${at(0, 0, 100, 400)}>${tile('m1', 0, 0)}${tile('m2', 0, 200)}</nav>`;
  const shelf = `<div data-focus-section ${at(120, 0, 400, 400)}>${tile('a', 0, 50)}${tile('b', 0, 300)}</div>`;
  screen(menu + shelf, 'm1');
  expect(await trail('ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowRight')).toBe(
    'm2 m1 a b m1 b',
  );
});

test('guides route across empty space', async () => {
  const guide = `<div data-focus-guide="#c" ${at(0, 50)}></div>`;
  screen(
    tile('a', 0, 0) + guide + tile('b', 0, 100) + tile('c', 500, 300).replace('id', 'data-focus-right="#a" id'),
    'a',
  );
  expect(await trail('ArrowDown', 'ArrowRight')).toBe('c a');
});

test('a text field keeps its arrows, and a roving row passes on those at its end', async () => {
  screen(`<div id=row>${buttons('a b')}</div><input id=text value=x ${at(300, 0)}>${tile('under', 300, 200)}`, 'a');
  byId('row').style.position = 'absolute';
  untilEnd(rovingFocus(byId('row')));
  expect(await trail('ArrowRight', 'ArrowRight', 'End', 'ArrowLeft', 'ArrowDown')).toBe('b text text text under');
});

test('a neighbour takes over from a removed tile', async () => {
  screen(buttons('a b'), 'a');
  byId('a').remove();
  await nextFrame();
  expect(focused()).toBe('b');
});

test('F6 cycles through the sections that are shown', async () => {
  const root = stage(
    `<nav>${buttons('a b')}</nav><p hidden>${buttons('x')}</p><main>${buttons('c d')}</main><aside id=text>Text</aside>`,
  );
  for (const section of root.children) untilEnd(focusSection(section, { defaultFocus: '#d' }));
  byId('b').focus();
  expect(await trail('F6', 'F6', 'F6', 'Shift+F6')).toBe('d text b text');
});
