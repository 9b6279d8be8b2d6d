import { listShortcuts, shortcut } from '@fieldwright/focus';
import { buttons, byId, rawKey, untilEnd } from '@fieldwright/harness/focus';
import { press } from '@fieldwright/harness/person';
import { stage } from '@fieldwright/harness/stage';
import { expect, test, vi } from 'vitest';

function record(...keys: string[]) {
  const fired = [];
  for (const chord of keys) untilEnd(shortcut(chord, () => fired.push(chord)));
  return fired;
}

const MOD = /Mac/.test(navigator.platform) ? 4 : 2;

test('the innermost scope wins, whatever the order of registration', async () => {
  stage(`<div id=outer>${buttons('a')}<div id=inner>${buttons('b')}</div></div>${buttons('c')}`);
  const fired = [];
  for (const id of ['inner', 'page', 'outer'])
    untilEnd(shortcut('Mod+s', () => fired.push(id), { scope: byId(id) ?? undefined }));
  byId('a').focus();
  await press('ControlOrMeta+s', 'Tab', 'ControlOrMeta+s', 'Tab', 'ControlOrMeta+s', 's');
  expect(fired).toEqual(['outer', 'inner', 'page']);
});

test('Focus 7: the letter typed decides, on any layout', async () => {
  stage(buttons('a')).querySelector('button')!.focus();
  const fired = record('Mod+a', 'Mod+q', 'Mod+s', 'Ctrl+Alt+e');
  await rawKey({ key: 'a', code: 'KeyQ', modifiers: MOD });
  await rawKey({ key: 'ы', code: 'KeyS', modifiers: MOD });
  await rawKey({ key: '€', code: 'KeyE', modifiers: 3 });
  expect(fired).toEqual(['Mod+a', 'Mod+s']);
});

test('Focus 7: a character typed with AltGr is left alone', async () => {
  stage(buttons('a'));
  const platform = vi.spyOn(navigator, 'platform', 'get').mockReturnValue('Win32');
  untilEnd(() => platform.mockRestore());
  const fired = record('@', 'Ctrl+Alt+@');
  for (const held of [{}, { ctrlKey: true, altKey: true }]) {
    const event = new KeyboardEvent('keydown', { key: '@', bubbles: true, ...held });
    // WebKit ignores `modifierAltGraph` in an event that a script makes.
    byId('a').dispatchEvent(Object.assign(event, { getModifierState: (name) => name === 'AltGraph' }));
  }
  expect(fired).toEqual([]);
});

test('Focus 7: a text field keeps the keys that it needs', async () => {
  stage(`<input id=text>${buttons('a')}`);
  const fired = record('?', 'Mod+a', 'Mod+z', 'Backspace', 'ArrowLeft', 'Mod+k', 'Escape', 'Space');
  byId('text').focus();
  await press('x', 'ControlOrMeta+z', 'ControlOrMeta+a', 'Backspace', '?', 'ArrowLeft', 'ControlOrMeta+k', 'Escape');
  expect([byId('text').value, fired]).toEqual(['?', ['Mod+k', 'Escape']]);
  await press('Tab', 'Space', 'Shift+?');
  expect(fired.slice(2)).toEqual(['?']);
});

test('a shortcut is on its control and in the list until it is cleaned up', () => {
  stage(buttons('save'));
  const stop = shortcut('Alt+Shift+s', () => {}, { control: byId('save'), description: 'Save' });
  expect(byId('save').getAttribute('aria-keyshortcuts')).toBe('Alt+Shift+S');
  expect(listShortcuts()).toMatchObject([{ keys: 'Alt+Shift+s', description: 'Save' }]);
  stop();
  expect([byId('save').getAttribute('aria-keyshortcuts'), listShortcuts()]).toEqual([null, []]);
});
