import { FocusGroup } from '@fieldwright/focus/react';
import { byId, focused, trail, untilEnd } from '@fieldwright/harness/focus';
import { openLedger } from '@fieldwright/harness/ledger';
import { mount } from '@fieldwright/harness/mount';
import { type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { FieldProvider, KeyboardToolbar, NumberField } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const bar = () => document.querySelector('[role=toolbar]');

async function tap(...names: string[]) {
  const visited = [];
  for (const name of names) {
    await page.getByRole('button', { name }).click({ force: true });
    visited.push(focused());
  }
  return visited.join(' ');
}

async function start(node, id = 'a') {
  const mounted = mount(node);
  byId(id).focus();
  await nextFrame();
  return mounted;
}

test('Previous, Next and the app’s buttons never take focus, and Done dismisses', async () => {
  const [onClick, onBlur, onDone] = [vi.fn(), vi.fn(), vi.fn()];
  await start(
    <form>
      <input id="a" onBlur={onBlur} />
      <input id="b" type="checkbox" />
      <input id="c" />
      <KeyboardToolbar onDone={onDone}>
        <button type="button" onClick={onClick}>
          Own
        </button>
        <button disabled>Off</button>
      </KeyboardToolbar>
      <button id="after" />
    </form>,
  );
  expect(await tap('Previous', 'Own', 'Off')).toBe('a a a');
  expect([onClick.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 0]);
  expect(await tap('Next', 'Next', 'Next')).toBe('b c c');
  expect(bar()!.querySelector('[aria-disabled=true]')!.ariaLabel).toBe('Next');
  expect([await trail('Tab'), bar(), await trail('Shift+Tab'), await tap('Done'), bar()]).toEqual([
    'after',
    null,
    'c',
    'body',
    null,
  ]);
  expect(onDone).toHaveBeenCalledOnce();
});

test('a number pad gets a Return key, which commits, advances and submits', async () => {
  const [onSubmit, onCommit] = [vi.fn((event) => event.preventDefault()), vi.fn()];
  await start(
    <FocusGroup as="form" enterAdvances onSubmit={onSubmit}>
      <NumberField id="a" label="A" min={0} steppers />
      <NumberField id="b" label="B" min={0} onCommit={onCommit} />
      <KeyboardToolbar />
    </FocusGroup>,
  );
  expect(await tap('Return')).toBe('b');
  await type('12');
  await tap('Return');
  expect([onCommit.mock.calls[0][0], onSubmit.mock.calls.length]).toEqual([12, 1]);
});

test('Focus 2: in a dialog it knows only that dialog’s fields', async () => {
  mount(
    <>
      <input />
      <dialog id="dialog">
        <input id="a" />
        <input id="b" />
        <KeyboardToolbar />
      </dialog>
      <input />
      <KeyboardToolbar />
    </>,
  );
  byId('dialog').showModal();
  expect(await tap('Previous', 'Next', 'Next')).toBe('a b b');
});

test('it rides on the keyboard, and brings the field out from under it', async () => {
  await start(
    <div style={{ padding: '600px 0 900px', transform: 'scale(1)' }}>
      <input id="a" />
      <KeyboardToolbar />
    </div>,
  );
  expect(bar()!.getBoundingClientRect().bottom).toBe(visualViewport!.height);
  const height = vi.spyOn(visualViewport!, 'height', 'get').mockReturnValue(400);
  untilEnd(() => height.mockRestore());
  visualViewport!.dispatchEvent(new Event('resize'));
  const { top, bottom } = bar()!.getBoundingClientRect();
  expect(bottom).toBe(400);
  expect(byId('a').getBoundingClientRect().bottom).toBeCloseTo(top - 8, -0.5);
});

test.each([
  ['dismissOnTapOutside', () => page.getByText('Elsewhere').click()],
  ['dismissOnScroll', () => userEvent.wheel(page.getByText('Elsewhere'), { delta: { y: 40 } })],
])('%s', async (prop, act) => {
  for (const isOn of [false, true]) {
    const { render } = await start(
      <>
        <input id="a" />
        {/* As on iOS, where a tap on plain text leaves the field focused. */}
        <p role="presentation" onMouseDown={(event) => event.preventDefault()}>
          Elsewhere
        </p>
        <KeyboardToolbar {...{ [prop]: isOn }} />
      </>,
    );
    await act();
    await expect.poll(focused).toBe(isOn ? 'body' : 'a');
    render(null);
  }
});

test('its labels are the provider’s, and unmounting releases everything', async () => {
  const stillAtWork = openLedger();
  const { render } = await start(
    <FieldProvider messages={{ 'label.done': 'Fertig' }}>
      <input id="a" />
      <KeyboardToolbar dismissOnScroll dismissOnTapOutside />
    </FieldProvider>,
  );
  expect(bar()!.textContent).toBe('Fertig');
  render(null);
  expect(stillAtWork()).toEqual([]);
});

test('with touchOnly it stays away from a mouse and keyboard', async () => {
  await start(
    <>
      <input id="a" />
      <KeyboardToolbar touchOnly />
    </>,
  );
  expect(bar()).toBeNull();
});
