import { createFocusGroup } from '@fieldwright/focus';
import { FocusGroup, useFocusGroup, useFocusState } from '@fieldwright/focus/react';
import { byId, focused, trail, untilEnd } from '@fieldwright/harness/focus';
import { mount } from '@fieldwright/harness/mount';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';

function Named({ id, ...props }) {
  return <input id={id} ref={useFocusGroup().ref(id)} {...props} />;
}

test('a boolean goes both ways', async () => {
  let set;
  function Search() {
    const [isFocused, setFocused, ref] = useFocusState(true);
    set = setFocused;
    return <input id="search" ref={ref} placeholder={String(isFocused)} />;
  }
  mount(<Search />);
  await nextFrame();
  expect([focused(), byId('search').placeholder]).toEqual(['search', 'true']);
  set(false);
  await nextFrame();
  expect([focused(), byId('search').placeholder]).toEqual(['body', 'false']);
});

test('a row that is added is focused by id, and one that is removed hands over with no null', async () => {
  const onChange = vi.fn();
  function Rows() {
    const [ids, setIds] = useState(['a']);
    const [, focus, ref] = useFocusState({ onChange });
    function onKeyDown({ key }) {
      setIds(key === 'Enter' ? ['a', 'b'] : ['a']);
      if (key === 'Enter') focus('b');
    }
    return ids.map((id) => <input key={id} id={id} ref={ref(id)} onKeyDown={onKeyDown} />);
  }
  mount(
    <FocusGroup>
      <Rows />
    </FocusGroup>,
  );
  byId('a').focus();
  expect(await trail('Enter', 'Delete')).toBe('b a');
  expect(onChange.mock.calls).toEqual([
    ['a', null],
    ['b', 'a'],
    ['a', 'b'],
  ]);
});

test('a parent controls focus, also while the field that it asks for is loading', async () => {
  let set;
  function Parent({ step }) {
    const [value, setValue] = useState('b');
    set = setValue;
    return (
      <FocusGroup value={value} onChange={setValue} id="group" title={String(value)}>
        {step === 1 && <Named id="a" />}
        <Named id="b" />
        {step === 3 && <Named id="c" />}
      </FocusGroup>
    );
  }
  const { render } = mount(<Parent step={1} />);
  expect(focused()).toBe('b');
  await press('Shift+Tab');
  expect(byId('group').title).toBe('a');
  set('c');
  for (const step of [2, 3]) {
    await nextFrame();
    render(<Parent step={step} />);
  }
  expect(focused()).toBe('c');
  set(null);
  await expect.poll(focused).toBe('body');
});

test('a store owns the group, and watching renders only the watcher', async () => {
  const group = untilEnd(createFocusGroup(null, { enterAdvances: true }));
  const rendered = new Set();
  function Row({ id }) {
    rendered.add(id);
    return <input id={id} ref={useFocusState({ key: id })[2]} />;
  }
  function Watcher() {
    return <output id="out">{useFocusState(group)[0]}</output>;
  }
  function App() {
    rendered.add('app');
    return (
      <FocusGroup group={group}>
        {[...'abc'].map((id) => (
          <Row key={id} id={id} />
        ))}
        <Watcher />
      </FocusGroup>
    );
  }
  group.focus('a');
  mount(<App />);
  await nextFrame();
  rendered.clear();
  expect(await trail('Enter')).toBe('b');
  expect([byId('out').textContent, [...rendered]]).toEqual(['b', ['a', 'b']]);
});

test('Enter reaches a field in a portal, and obeys a React handler that prevents it', async () => {
  mount(
    <FocusGroup enterAdvances>
      <input id="a" />
      {createPortal(
        <>
          <input id="b" onKeyDown={(event) => event.preventDefault()} />
          <input />
        </>,
        document.body,
      )}
    </FocusGroup>,
  );
  byId('a').focus();
  expect([byId('a').getAttribute('enterkeyhint'), await trail('Enter', 'Enter')]).toEqual(['next', 'b b']);
});
