/* eslint-disable jsx-a11y/no-autofocus -- scopes must get along with it */
import { createFocusedValue } from '@fieldwright/focus';
import * as hooks from '@fieldwright/focus/react';
import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { openLedger } from '@fieldwright/harness/ledger';
import { byId, focused, trail } from '@fieldwright/harness/focus';
import { mount } from '@fieldwright/harness/mount';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { press } from '@fieldwright/harness/person';

const { FocusedValueProvider, FocusGroup, FocusScope, FocusSection } = hooks;

test('Focus 3: a dialog opened from a menu takes its default, and returns focus to the menu’s button', async () => {
  const onBlur = vi.fn();
  function App() {
    const [open, setOpen] = useState('');
    return (
      <FocusScope>
        <button id="menu" onClick={() => setOpen('menu')} />
        {open === 'menu' && (
          <FocusScope contain>
            <button id="item" onClick={() => setOpen('dialog')} />
          </FocusScope>
        )}
        {open === 'dialog' && (
          <FocusScope contain defaultFocus="#ok">
            <input autoFocus />
            <button id="ok" onClick={() => setOpen('')} onBlur={onBlur} />
          </FocusScope>
        )}
        <button id="neighbour" />
      </FocusScope>
    );
  }
  mount(<App />);
  byId('menu').focus();
  expect(await trail('Enter', 'Enter')).toBe('item ok');
  expect(onBlur).not.toHaveBeenCalled();
  expect(await trail('Enter')).toBe('menu');
});

test('a portal is part of its scope, and the rest of the page is not', async () => {
  const layer = stage('<button id=stranger></button>');
  mount(
    <FocusScope contain>
      <button id="a" />
      {createPortal(<button id="far" />, layer)}
      <button id="b" />
    </FocusScope>,
  );
  byId('far').focus();
  expect([focused(), await trail('Tab', 'Tab', 'Tab', 'Shift+Tab')]).toEqual(['far', 'a b far b']);
  byId('stranger').focus();
  expect(focused()).toBe('b');
});

test('Focus and lists 2: Tab out of a popover in a portal goes on from its opener, inside the dialog', async () => {
  function App() {
    const [open, setOpen] = useState(false);
    return (
      <FocusScope contain>
        <button id="opener" onClick={() => setOpen(true)} />
        {open &&
          createPortal(
            <FocusScope>
              <button id="x" autoFocus />
              <button id="y" />
            </FocusScope>,
            document.body,
          )}
        <button id="after" />
      </FocusScope>
    );
  }
  mount(<App />);
  expect(await trail('Enter', 'Tab', 'Tab')).toBe('x y after');
  byId('x').focus();
  expect(await trail('Shift+Tab')).toBe('opener');
});

test('of two scopes that mount together the inner is on top, and contain can change', async () => {
  const page = (contain) => (
    <FocusScope contain>
      <button id="a" />
      <FocusScope contain={contain}>
        <button id="x" />
        <button id="y" />
      </FocusScope>
    </FocusScope>
  );
  const { render } = mount(page(true));
  expect([focused(), await trail('Tab', 'Tab')]).toEqual(['x', 'y x']);
  render(page(false));
  expect(await trail('Tab', 'Tab')).toBe('y a');
});

test('a default given as a ref takes focus when it has loaded', async () => {
  function Dialog({ loaded }) {
    const ref = useRef(null);
    return (
      <FocusScope contain defaultFocus={ref}>
        <button id="close" />
        {loaded && <input id="name" ref={ref} />}
      </FocusScope>
    );
  }
  const { render } = mount(<Dialog />);
  expect(focused()).toBe('close');
  render(<Dialog loaded />);
  await expect.poll(focused).toBe('name');
});

test('useRovingFocus gives a ref or takes one, and Focus 4 holds as React removes items', async () => {
  function Bars({ ids }) {
    const own = useRef(null);
    hooks.useRovingFocus(own, { orientation: 'vertical' });
    return (
      <>
        <div ref={hooks.useRovingFocus()}>
          {[...ids].map((id) => (
            <button key={id} id={id} />
          ))}
        </div>
        <div ref={own}>
          <button id="x" />
          <button id="y" />
        </div>
      </>
    );
  }
  const { render } = mount(<Bars ids="abc" />);
  byId('a').focus();
  await press('ArrowRight');
  render(<Bars ids="ac" />);
  await nextFrame();
  expect([focused(), await trail('Tab', 'ArrowDown', 'Shift+Tab')]).toEqual(['c', 'x y c']);
});

test('a toolbar reads the focused pane’s value, and the scene’s lasts while it has focus itself', async () => {
  const pane = createFocusedValue();
  function Toolbar() {
    return <button id="bar">{`${hooks.useFocusedValue(pane)} ${hooks.useFocusedValue(pane, { scene: true })}`}</button>;
  }
  const page = (second) => (
    <>
      <FocusedValueProvider of={pane} value="outer">
        <input id="a" />
        {second && (
          <FocusedValueProvider of={pane} value={second}>
            <input />
          </FocusedValueProvider>
        )}
      </FocusedValueProvider>
      <Toolbar />
    </>
  );
  const { render } = mount(page('inner'));
  const read = async (act) => (await act(), await nextFrame(), byId('bar').textContent);
  expect(await read(() => byId('a').focus())).toBe('outer outer');
  expect(await read(() => press('Tab'))).toBe('inner inner');
  expect(await read(() => press('Tab'))).toBe('null inner');
  expect(await read(() => render(page('edited')))).toBe('null edited');
  expect(await read(() => render(page(null)))).toBe('null null');
});

test('useShortcut follows its scope, handler and control, and is listed once', async () => {
  function Pane({ disabled }) {
    const [count, setCount] = useState(0);
    const scope = useRef(null);
    const control = hooks.useShortcut('F2', () => setCount(count + 1), { scope, disabled, description: 'Count' });
    const list = hooks.useShortcutList().map(({ label, description }) => `${label} ${description}`);
    return (
      <>
        <div ref={scope}>
          <button id="in" ref={control}>{`${count} ${list}`}</button>
        </div>
        <button />
      </>
    );
  }
  const { render } = mount(<Pane />);
  byId('in').focus();
  await press('F2', 'F2', 'Tab', 'F2', 'Shift+Tab');
  expect([byId('in').textContent, byId('in').ariaKeyShortcuts]).toEqual(['2 F2 Count', 'F2']);
  render(<Pane disabled />);
  await press('F2');
  expect(byId('in').textContent).toBe('2 ');
});

test('unmounting releases every listener and observer', async () => {
  const pane = createFocusedValue();
  function Everything() {
    hooks.useFocusState('missing');
    hooks.useShortcut('Mod+s', () => {});
    return (
      <div ref={hooks.useSpatialFocus()}>
        <p ref={hooks.useRovingFocus()}>
          <span ref={hooks.useFocusable()} />
        </p>
        <input ref={hooks.useFocusState(false)[2]} />
      </div>
    );
  }
  const { render } = mount(null);
  const stillAtWork = openLedger();
  render(
    <FocusGroup enterAdvances>
      <FocusScope contain defaultFocus="#missing">
        <FocusSection>
          <FocusedValueProvider of={pane} value={1}>
            <Everything />
          </FocusedValueProvider>
        </FocusSection>
      </FocusScope>
    </FocusGroup>,
  );
  await nextFrame();
  expect(stillAtWork()).toContain('keydown');
  render(null);
  await nextFrame();
  expect(stillAtWork()).toEqual([]);
});
