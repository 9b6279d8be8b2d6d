import { focusScope } from '@fieldwright/focus';
import { buttons, byId, focused, trail, untilEnd } from '@fieldwright/harness/focus';
import { press } from '@fieldwright/harness/person';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';

const FRAME = `<iframe id=frame srcdoc="<button id=f1>1</button><button id=f2>2</button>"></iframe>`;

/** Puts markup in the page, and waits for its frames. */
async function load(html: string) {
  const root = stage(html);
  const frames = [...root.querySelectorAll('iframe')];
  await Promise.all(frames.map((frame) => new Promise((loaded) => frame.addEventListener('load', loaded))));
  return root;
}

/** Presses a key some times, and gives where focus is after each, inside frames too. */
async function walk(key: string, times: number, shadow?: ShadowRoot) {
  const visited = [];
  while (visited.length < times) {
    await press(key);
    await nextFrame();
    visited.push(shadow?.activeElement?.id || document.activeElement.contentDocument?.activeElement.id || focused());
  }
  return visited.join(' ');
}

describe('Focus and lists 1: in a contained scope', () => {
  async function contained(html: string) {
    stage(buttons('before'));
    const root = await load(html);
    stage(buttons('after'));
    const close = untilEnd(focusScope(root, { contain: true }));
    return { root, close };
  }

  test.each([
    ['last', buttons('a') + FRAME],
    ['first', FRAME + buttons('a')],
  ])('Tab goes through a frame that is %s', async (_, html) => {
    const { root } = await contained(html);
    expect([await walk('Tab', 6), await walk('Shift+Tab', 6)]).toEqual(['f1 f2 a f1 f2 a', 'f2 f1 a f2 f1 a']);
    expect(root.children).toHaveLength(2);
  });

  test('Tab wraps in a frame that is all there is, and closing leaves nothing behind', async () => {
    const { root, close } = await contained(FRAME);
    expect([await walk('Tab', 3), await walk('Shift+Tab', 2)]).toEqual(['f1 f2 f1', 'f2 f1']);
    close();
    expect(root.children).toHaveLength(1);
  });

  test('Tab wraps out of a frame that got focus without a key', async () => {
    await contained(buttons('a b') + FRAME);
    byId('b').focus();
    byId('frame').contentDocument.getElementById('f2').focus();
    await nextFrame();
    expect(await walk('Tab', 1)).toBe('a');
  });

  test('Tab goes through a frame of another origin', async () => {
    // The frame may run in another process, so it says when it has focus.
    const tell = "<script>addEventListener('focusin', (event) => parent.postMessage(event.target.id, '*'))</script>";
    await contained(
      `${buttons('a')}<iframe sandbox=allow-scripts srcdoc="${tell}<input id=f1><input id=f2>"></iframe>`,
    );
    let inFrame;
    const hear = ({ data, origin }) => origin === 'null' && (inFrame = data);
    window.addEventListener('message', hear);
    untilEnd(() => window.removeEventListener('message', hear));
    for (const [key, ids] of [
      ['Tab', ['f1', 'f2', 'a']],
      ['Shift+Tab', ['f2', 'f1', 'a']],
    ]) {
      for (const id of ids) {
        inFrame = undefined;
        await press(key);
        await expect.poll(() => (focused() === 'iframe' ? inFrame : focused()), { timeout: 5000 }).toBe(id);
      }
    }
  });

  const SCROLLS = 'style="height:40px;overflow:auto"';
  describe.each([
    ['a box that scrolls', `<div id=box ${SCROLLS}><p style="height:200px">Terms</p></div>`],
    ['a box that scrolls around a control', `<div id=box ${SCROLLS}><p style="height:200px">${buttons('in')}</div>`],
    ['a closed shadow root', '<div id=host></div>'],
    ['an empty box', '<div style="height:9px"></div>'],
    ['a date input', '<input type=date id=date>'],
    ['a player', '<audio id=player controls></audio>'],
    ['a summary', '<details><summary id=summary>More</summary></details>'],
  ])('%s', (_, part) => {
    test.each([
      ['first', part + buttons('a')],
      ['last', buttons('a') + part],
    ])('that is %s has the stops that it has with no scope', async (_, html) => {
      stage(buttons('edge'));
      const root = stage(html);
      stage(buttons('end'));
      const shadow = byId('host')?.attachShadow({ mode: 'closed' });
      if (shadow) shadow.innerHTML = buttons('x y');
      byId('edge').focus();
      const free = [];
      while (free.at(-1) !== 'end') free.push(await walk('Tab', 1, shadow));
      free.pop();
      const others = free.filter((id) => id !== 'a');

      untilEnd(focusScope(root, { contain: true }));
      byId('a').focus();
      expect(await walk('Tab', free.length, shadow)).toBe([...others, 'a'].join(' '));
      expect(await walk('Shift+Tab', free.length, shadow)).toBe([...others.reverse(), 'a'].join(' '));
    });
  });

  test('Tab wraps in a modal dialog that scrolls, through a frame at its end', async () => {
    const root = await load(`<dialog style="height:60px">${buttons('a')}<p style="height:200px">Terms</p>${FRAME}`);
    root.querySelector('dialog').showModal();
    untilEnd(focusScope(root, { contain: true }));
    expect([await walk('Tab', 3), await walk('Shift+Tab', 3)]).toEqual(['f1 f2 a', 'f2 f1 a']);
  });

  test('a frame that cannot be seen is no stop', async () => {
    await contained(`${buttons('a b')}<div style="visibility:hidden">${FRAME}</div>`);
    expect(await trail('Tab', 'Tab', 'Shift+Tab')).toBe('b a b');
  });

  test('a positive tabindex comes first, and Tab stays inside', async () => {
    await contained(`${buttons('a')}<button id=p tabindex=1>p</button>${buttons('b')}`);
    expect(await trail('Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab')).toBe('a b p b a p');
  });

  const TEXTS = `<p id=top>Top</p>${buttons('a b')}<p id=middle>Middle</p>${buttons('c d')}<p id=foot>Foot</p>`;
  test.each([
    ['a plain box', `<div id=root>${TEXTS}</div>`],
    ['a box that takes focus', `<div id=root tabindex=-1>${TEXTS}</div>`],
    ['a box inside one that takes focus', `<div tabindex=-1><div id=root>${TEXTS}</div></div>`],
  ])('Tab goes on from a click on the text of %s', async (_, html) => {
    stage(buttons('before') + html + buttons('after'));
    untilEnd(focusScope(byId('root'), { contain: true }));
    const reached = [];
    for (const id of ['top', 'middle', 'foot']) {
      for (const key of ['Tab', 'Shift+Tab']) {
        await userEvent.click(byId(id));
        reached.push(await trail(key));
      }
    }
    expect(reached.join(' ')).toBe('a d c b a d');
  });

  test('Tab goes on from a click on text that has no element of its own', async () => {
    await contained(`<span id=line>${buttons('a')} some words between two buttons ${buttons('b')}</span>`);
    await userEvent.click(byId('line'));
    expect(await trail('Tab')).toBe('b');
  });

  test('Tab goes on from a button that was disabled under focus', async () => {
    await contained(buttons('a b c'));
    byId('b').focus();
    byId('b').disabled = true;
    await nextFrame();
    expect(await trail('Tab')).toBe('c');
  });
});

describe('Focus and lists 2: out of a popover', () => {
  async function popover(opener: string, html: string, options = {}) {
    byId(opener).focus();
    const root = await load(html);
    untilEnd(focusScope(root, { autoFocus: true, ...options }));
  }

  test('Tab goes on from the opener, and Shift+Tab to it', async () => {
    stage(buttons('a opener b c'));
    await popover('opener', buttons('x y'));
    expect(await trail('Tab', 'Tab')).toBe('y b');
    byId('x').focus();
    expect(await trail('Shift+Tab', 'Shift+Tab')).toBe('opener a');
  });

  test('Tab that comes in by the order of the page goes on by it, so there is no loop', async () => {
    stage(buttons('opener b'));
    await popover('opener', buttons('x'));
    stage(buttons('foot'));
    expect(await trail('Tab', 'Tab', 'Tab')).toBe('b x foot');
  });

  test('Tab passes over a popover that follows its opener', async () => {
    stage(buttons('opener'));
    await popover('opener', buttons('x'));
    stage(buttons('b'));
    expect(await trail('Tab')).toBe('b');
  });

  test('Tab leaves a frame at its end for the stop after the opener', async () => {
    stage(buttons('opener b'));
    await popover('opener', buttons('x') + FRAME);
    expect(await walk('Tab', 3)).toBe('f1 f2 b');
  });

  test('that another popover opened from its last stop, Tab goes on from the first opener', async () => {
    stage(buttons('opener b'));
    await popover('opener', buttons('x y'));
    await popover('y', buttons('z'));
    expect(await trail('Tab')).toBe('b');
    byId('z').focus();
    expect(await trail('Shift+Tab', 'Shift+Tab', 'Shift+Tab')).toBe('y x opener');
  });

  test('that opened from the last stop of a contained scope, Tab wraps in that scope', async () => {
    untilEnd(focusScope(stage(buttons('a b opener')), { contain: true }));
    stage(buttons('outside'));
    await popover('opener', buttons('x'));
    expect(await trail('Tab')).toBe('a');
  });

  test.each([[{ restoreFocus: false }], [{ autoFocus: false }]])('with %j, the page’s order holds', async (options) => {
    stage(buttons('opener b'));
    await popover('opener', buttons('x'), options);
    stage(buttons('foot'));
    byId('x').focus();
    expect(await trail('Tab')).toBe('foot');
  });
});

test('in a contained scope, Tab reaches a radio group whose chosen radio is disabled', async () => {
  const root = stage('<input id=a><input type=radio name=r checked disabled><input id=b type=radio name=r>');
  untilEnd(focusScope(root, { contain: true }));
  await press('Tab');
  expect(focused()).toBe('b');
  await press('Tab');
  expect(focused()).toBe('a');
  await press('Shift+Tab');
  expect(focused()).toBe('b');
});
