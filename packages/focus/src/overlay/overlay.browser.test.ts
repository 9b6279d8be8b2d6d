import { showFocusOrder } from '@fieldwright/focus/debug';
import { byId, untilEnd } from '@fieldwright/harness/focus';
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
