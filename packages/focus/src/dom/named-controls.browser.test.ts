import { createFocusGroup, focusScope, focusSection, rovingFocus, spatialFocus } from '@fieldwright/focus';
import { showFocusOrder } from '@fieldwright/focus/debug';
import { byId, focused, untilEnd } from '@fieldwright/harness/focus';
import { press } from '@fieldwright/harness/person';
import { stage } from '@fieldwright/harness/stage';
import { describe, expect, test, vi } from 'vitest';

/** Every member of a form. A control of the same name hides it. React, which other tests leave listening, hangs without `parentNode`. */
const MEMBERS: string[] = [];
for (const name in document.createElement('form')) if (name !== 'parentNode') MEMBERS.push(name);

describe.each(['the form', 'a box around the form'])(
  'with controls that hide every member of a form, in %s',
  (where) => {
    function start() {
      const hidden = MEMBERS.map((name) => `<input type=hidden name=${name}>`).join('');
      const box = stage(
        `<div><form>${hidden}<input id=a><br><input id=b><br><input id=c></form></div><input id=after>`,
      );
      const submitted = vi.fn((event: Event) => event.preventDefault());
      box.addEventListener('submit', submitted);
      return { root: box.querySelector<HTMLElement>(where === 'the form' ? 'form' : 'div'), submitted };
    }

    test('Tab wraps in a scope, and a neighbour takes over from a removed field', async () => {
      untilEnd(focusScope(start().root, { contain: true }));
      await press('Tab', 'Tab');
      expect(focused()).toBe('c');
      await press('Tab');
      expect(focused()).toBe('a');
      byId('a').remove();
      await expect.poll(focused).toBe('b');
    });

    test('Enter advances, and then submits', async () => {
      const { root, submitted } = start();
      untilEnd(createFocusGroup(root, { enterAdvances: true }).destroy);
      byId('a').focus();
      await press('Enter', 'Enter');
      expect([focused(), submitted.mock.calls.length]).toEqual(['c', 0]);
      await press('Enter');
      expect(submitted).toHaveBeenCalledOnce();
    });

    test.each([(root) => rovingFocus(root, { orientation: 'grid' }), spatialFocus])(
      '%#: arrows move',
      async (arrows) => {
        const { root } = start();
        for (const begin of [arrows, focusSection, showFocusOrder]) untilEnd(begin(root));
        byId('a').focus();
        await press('ArrowDown');
        expect(focused()).toBe('b');
      },
    );
  },
);
