import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { showFocusOrder } from './debug.ts';
import { createFocusedValue, createFocusGroup, listShortcuts, shortcut } from './index.ts';
import * as hooks from './react.ts';

test('a store can make and use a group on a server', () => {
  const group = createFocusGroup();
  group.focus('name');
  expect([group.current, group.next()]).toEqual([null, false]);
  group.destroy();
  shortcut('Mod+s', () => {})();
  showFocusOrder()();
  expect(listShortcuts()).toEqual([]);
});

test('every component and hook renders on a server', () => {
  const error = vi.spyOn(console, 'error');
  const pane = createFocusedValue();
  function Leaf() {
    const [key, , ref] = hooks.useFocusState('name');
    const [focused] = hooks.useFocusState(true);
    hooks.useRovingFocus();
    hooks.useShortcut('Mod+s', () => {});
    return h(
      'p',
      { ref: ref('name') },
      JSON.stringify([key, focused, hooks.useFocusedValue(pane), hooks.useShortcutList()]),
    );
  }
  const inner = h(hooks.FocusSection, { as: 'main' }, h(hooks.FocusedValueProvider, { of: pane, value: 1 }, h(Leaf)));
  const html = renderToString(
    h(hooks.FocusGroup, { enterAdvances: true }, h(hooks.FocusScope, { contain: true }, inner)),
  );
  expect(html).toBe('<div><div><main><div><p>[null,false,null,[]]</p></div></main></div></div>');
  expect(error).not.toHaveBeenCalled();
});
