import * as focus from '@fieldwright/focus';
import { showFocusOrder } from '@fieldwright/focus/debug';
import { buttons, byId } from '@fieldwright/harness/focus';
import { openLedger } from '@fieldwright/harness/ledger';
import { press } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test } from 'vitest';

test.each(
  Object.entries({
    'a group with a waiting request'(root) {
      const group = focus.createFocusGroup(root, { enterAdvances: true });
      group.register('a', byId('a'));
      group.focus('missing');
      return group.destroy;
    },
    'a scope with a waiting default': (root) => focus.focusScope(root, { contain: true, defaultFocus: '#missing' }),
    'the scope of a closed dialog': (root) => focus.focusScope(root.querySelector('dialog')),
    rovingFocus: focus.rovingFocus,
    spatialFocus: focus.spatialFocus,
    focusSection: focus.focusSection,
    focusable: focus.focusable,
    shortcut: (root) => focus.shortcut('Mod+s', () => {}, { scope: root, control: byId('a') }),
    'a focused value': (root) => focus.createFocusedValue().publish(root, 1),
    showFocusOrder,
  }),
)('%s releases every listener and observer, and leaves the markup as it was', async (_, start) => {
  const root = stage(`<input id=a><div id=host></div><input><dialog></dialog>`);
  const shadow = byId('host').attachShadow({ mode: 'open' });
  shadow.innerHTML = buttons('x y');
  shadow.querySelector('button')!.focus();
  const [markup, stillAtWork] = [document.documentElement.outerHTML, openLedger()];

  const stop = start(root);
  await press('Shift');
  expect(stillAtWork()).not.toEqual([]);
  stop();
  stop();
  await nextFrame();
  expect(stillAtWork()).toEqual([]);
  expect(document.documentElement.outerHTML).toBe(markup);
});
