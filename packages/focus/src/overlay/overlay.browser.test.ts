import { rovingFocus, spatialFocus } from '@fieldwright/focus';
import { showFocusOrder } from '@fieldwright/focus/debug';
import { byId, untilEnd } from '@fieldwright/harness/focus';
import { press } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test } from 'vitest';

const badges = () => [...document.querySelectorAll('[data-focus-overlay] span')].map((badge) => badge.textContent);

test('the overlay shows the order and why a control is skipped, and follows changes', async () => {
  const root = stage(
    '<input><input id=b disabled><p inert><input></p><input tabindex=-1><input name=gone hidden><input>',
  );
  untilEnd(showFocusOrder(root));
  expect(badges()).toEqual(['1', 'disabled', 'inert', 'tabindex -1', '2', 'input[name=gone]: hidden']);
  byId('b').disabled = false;
  await nextFrame();
  expect(badges().slice(0, 2)).toEqual(['1', '2']);
});

/** Each arrow's sign, with the id of the element that its outline stands on. */
function arrows(): string[] {
  const signs = [...document.querySelectorAll('[data-focus-overlay] span')].filter(({ textContent }) =>
    /[←-↓]/.test(textContent),
  );
  return signs.map((sign) => {
    const { x, y, width, height } = sign.parentElement.getBoundingClientRect();
    return sign.textContent + document.elementFromPoint(x + width / 2, y + height / 2).id;
  });
}

test.each([
  ['rovingFocus', (root) => rovingFocus(root, { columns: 3 })],
  ['spatialFocus', spatialFocus],
])('under %s, it shows where each arrow key would go', async (_, start) => {
  const root = stage([...'abcdefghi'].map((id) => `<button id=${id}>${id}</button>`).join(''));
  root.style.cssText = 'display:grid;grid:auto-flow 50px/repeat(3,90px);gap:24px;padding:24px';
  untilEnd(start(root));
  untilEnd(showFocusOrder(root));
  expect(arrows()).toEqual([]);
  byId('e').focus();
  await expect.poll(arrows).toEqual(['↑b', '↓h', '←d', '→f']);
  await press('ArrowUp', 'ArrowLeft');
  await expect.poll(arrows).toEqual(['↓d', '→b']);
});
