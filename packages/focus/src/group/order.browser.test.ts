import { createFocusGroup } from '@fieldwright/focus';
import { byId, focused, rawKey, trail, untilEnd } from '@fieldwright/harness/focus';
import { composing, confirm, press } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { expect, test, vi } from 'vitest';

function form(html: string, options = {}) {
  const root = stage(`<form>${html}</form>`);
  const submitted = vi.fn((event) => event.preventDefault());
  root.addEventListener('submit', submitted);
  const group = untilEnd(createFocusGroup(root, { enterAdvances: true, ...options }));
  root.querySelector('input')!.focus();
  const hints = () =>
    [...root.querySelectorAll('input,textarea')].map((field) => field.getAttribute('enterkeyhint') || '-').join(' ');
  return { root, group, submitted, hints };
}

const walk = (step, times) => Array.from({ length: times }, () => (step() ? focused() : 'end')).join(' ');

test('order is the document’s, without what is disabled, hidden, inert or a button', () => {
  const { group } = form(`<input id=a><input type=hidden><button>Clear</button><input disabled><input hidden>
    <div inert><input></div><input tabindex=-1><select id=b></select><button id=c>Named</button>
    <input type=radio name=r id=d><input type=radio name=r><textarea id=e></textarea>`);
  group.register('c', byId('c'));
  expect(walk(group.next, 5)).toBe('b c d e end');
  byId('a').before(byId('b'));
  byId('c').focus();
  expect(walk(group.previous, 3)).toBe('a b end');
});

test('wrap joins the ends, and Enter still submits from the last', async () => {
  const { group, submitted } = form('<input id=a><input id=b>', { wrap: true });
  expect(walk(group.next, 2) + ' ' + walk(group.previous, 1)).toBe('b a b');
  await press('Enter');
  expect(submitted).toHaveBeenCalledOnce();
});

test('Enter advances, then submits once through the default button', async () => {
  const { submitted } = form('<input id=a><input id=b type=checkbox><input id=c><button id=go>Go</button>');
  expect(await trail('Enter', 'Enter')).toBe('b c');
  expect(submitted).not.toHaveBeenCalled();
  await press('Enter');
  expect(submitted.mock.calls.map(([event]) => event.submitter.id)).toEqual(['go']);
  byId('go').disabled = true;
  await press('Enter');
  expect(submitted).toHaveBeenCalledOnce();
});

test('Enter stays with text areas, buttons, and a field that prevents it', async () => {
  const { submitted } = form('<input id=a><textarea id=b></textarea><button type=button id=c>x</button><input id=d>');
  expect(await trail('Enter', 'Enter', 'Tab', 'Enter', 'Tab')).toBe('b b c c d');
  expect(byId('b').value).toBe('\n');
  byId('d').addEventListener('keydown', (event) => event.preventDefault());
  await press('Enter');
  expect(submitted).not.toHaveBeenCalled();
});

test('the hints follow the fields, keep the app’s own, and go with the group', async () => {
  const { root, group, hints } = form('<input><textarea></textarea><input enterkeyhint=search><input id=z>');
  expect(hints()).toBe('next - search done');
  root.firstElementChild!.insertAdjacentHTML('beforeend', '<input id=added>');
  await nextFrame();
  expect(hints()).toBe('next - search next done');
  byId('added').disabled = true;
  await nextFrame();
  expect(byId('z').getAttribute('enterkeyhint')).toBe('done');
  byId('z').setAttribute('enterkeyhint', 'send');
  group.destroy();
  expect(hints()).toBe('- - search send -');
});

test('Enter does not cross into another form', async () => {
  const { submitted, hints } = form('<input id=a></form><form><input id=b>');
  expect([hints(), await trail('Enter')]).toEqual(['done done', 'a']);
  expect(submitted).toHaveBeenCalledOnce();
});

test('Focus 1: the Enter that confirms a composition neither advances nor submits', async () => {
  const { submitted } = form('<input id=a><input id=b>');
  for (const id of 'ab') {
    byId(id).focus();
    await composing('に');
    await rawKey({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 });
    await confirm('に');
    await rawKey({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 });
    expect(focused()).toBe(id);
  }
  expect(submitted).not.toHaveBeenCalled();
});

test('Focus 2: a key labelled Next always advances', async () => {
  const { submitted } = form(
    '<input id=a><textarea id=b enterkeyhint=next></textarea><input id=c enterkeyhint=next><button id=d>Go</button>',
  );
  expect(await trail('Enter', 'Enter', 'Enter')).toBe('b c d');
  expect(submitted).not.toHaveBeenCalled();
});

test.each(['dialog', 'div role=dialog aria-modal=true'])(
  'Focus 2: Previous and Next stay in the open <%s>',
  async (tag) => {
    const { group, hints } = form(
      `<input id=a><${tag} id=box><input id=b><input id=c></${tag.split(' ')[0]}><input id=d>`,
      { wrap: true },
    );
    byId('box').showModal?.();
    byId('b').focus();
    expect(walk(group.next, 2) + ' ' + walk(group.previous, 2)).toBe('c b c b');
    expect(hints()).toBe('next next done done');
    group.focus(null);
    expect(walk(group.next, 1)).toBe('b');
  },
);
