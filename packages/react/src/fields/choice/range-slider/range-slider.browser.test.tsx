import { currencyFormat } from '@fieldwright/formatters';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { press } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { nextFrame, stage } from '@fieldwright/harness/stage';
import { RangeSlider } from '@fieldwright/react';
import { hydrateRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountForm } from '../../../core/controller/form.test-kit.tsx';
import { inForm } from '../../../controls/choice/in-form.test-kit.tsx';

const thumbs = () => [...document.querySelectorAll<HTMLInputElement>('[type=range]')];
const spoken = () => thumbs().map((thumb) => thumb.ariaValueText);

test('starts as the whole range, which it writes, names and sends', () => {
  const { form, entries } = inForm(
    <RangeSlider label="Price" name="field" format={currencyFormat({ currency: 'USD' })} />,
  );
  expect(form.querySelector('.fw-slider-value').textContent).toBe('$0.00 – $100.00');
  expect(thumbs().map((thumb) => thumb.ariaLabel)).toEqual(['Minimum', 'Maximum']);
  expect([spoken(), entries()]).toEqual([
    ['$0.00', '$100.00'],
    ['0', '100'],
  ]);
});

test('steps are exact, each key commits, and a thumb stops at the other', async () => {
  const [onCommit, onBlur] = [vi.fn(), vi.fn()];
  inForm(
    <RangeSlider label="Label" max={1} step={0.1} defaultValue={[0.2, 0.6]} {...{ onCommit, onBlur }} />,
  ).input.focus();
  await press('ArrowUp', 'Tab', 'ArrowUp', 'Home', 'ArrowDown');
  expect(onCommit.mock.calls.map(([value]) => value)).toEqual([
    [0.3, 0.6],
    [0.3, 0.7],
    [0.3, 0.3],
  ]);
  expect([thumbs().map(({ value }) => value), onBlur.mock.calls]).toEqual([['0.3', '0.3'], []]);
});

test.each(['ltr', 'rtl'])('a press moves the nearer thumb, also where both stand on one spot: %s', async (dir) => {
  const { form, entries } = inForm(
    <div dir={dir}>
      <RangeSlider label="Label" name="field" step={10} defaultValue={[50, 50]} />
    </div>,
  );
  const track = form.querySelector('fieldset');
  const at = (part) => ({ x: 10 + (track.offsetWidth - 20) * (dir === 'rtl' ? 1 - part : part), y: 12 });
  await userEvent.click(track, { position: at(0.8) });
  await userEvent.click(track, { position: at(0.1) });
  expect(entries()).toEqual(['10', '80']);
  await userEvent.dragAndDrop(track, track, { sourcePosition: at(0.1), targetPosition: at(1) });
  expect(entries()).toEqual(['80', '80']);
});

test.each([
  [[15, 33], ''],
  [[-5, 30], 'Enter 0 or more'],
  [[20, 120], 'Enter 100 or less'],
  [[70, 30], 'The minimum, 70, is above the maximum, 30. Move one of them'],
])("an app's %j, which the track lacks, is not rewritten", (value, error) => {
  const onChange = vi.fn();
  const { entries, message } = inForm(<RangeSlider label="Label" name="field" step={10} {...{ value, onChange }} />);
  expect([spoken(), entries(), message(), onChange.mock.calls]).toEqual([
    value.map(String),
    value.map(String),
    error,
    [],
  ]);
});

test('moving one thumb keeps a value between two steps on the other', async () => {
  const { form, input, entries } = inForm(<Owner field={RangeSlider} name="field" step={10} start={[10, 33]} />);
  input.focus();
  await press('ArrowUp');
  expect([heldIn(form), entries()]).toEqual([
    [20, 33],
    ['20', '33'],
  ]);
});

test('an empty slider claims no value, and its whole range can be chosen', async () => {
  const { form, input, entries, submitted } = inForm(<Owner field={RangeSlider} name="field" required />);
  form.requestSubmit();
  expect([spoken(), entries(), submitted.mock.calls]).toEqual([['–', '–'], [], []]);
  input.focus();
  await press('Home');
  expect([heldIn(form), entries()]).toEqual([
    [0, 100],
    ['0', '100'],
  ]);
});

test.each([[40], [[1]], [['1', '2']], [[NaN, 5]]])('%j is no range, and the field says so', (value) => {
  const { message, entries } = inForm(<RangeSlider label="Label" name="field" value={value} />);
  expect([message(), entries()]).toEqual(['This value cannot be used. Enter it again', []]);
});

test('a thumb that was moved before the page hydrated keeps its place', async () => {
  const onChange = vi.fn();
  const tree = <RangeSlider label="Label" step={10} defaultValue={[20, 60]} onChange={onChange} />;
  const container = stage(serverHtml(tree));
  const track = container.querySelector('fieldset');
  const at = (part) => ({ x: 10 + (track.offsetWidth - 20) * part, y: track.offsetHeight / 2 });
  await userEvent.dragAndDrop(track, track, { sourcePosition: at(0.6), targetPosition: at(0.9) });
  expect(thumbs().map((thumb) => thumb.checkVisibility({ opacityProperty: true }))).toEqual([true, true]);
  const root = hydrateRoot(container, tree);
  onTestFinished(() => root.unmount());
  await nextFrame();
  await expect.poll(spoken).toEqual(['20', '90']);
  expect(onChange.mock.calls.map(([value]) => value)).toEqual([[20, 90]]);
});

test('without a value it follows its bounds, until a thumb is moved and again after a reset', async () => {
  const onChange = vi.fn();
  const slider = (min?, max?) => <RangeSlider label="Label" name="field" {...{ min, max, onChange }} />;
  const { form, render } = mountForm(slider());
  async function sentWith(min, max) {
    render(slider(min, max));
    await nextFrame();
    return new FormData(form).getAll('field');
  }
  expect([await sentWith(200, 900), spoken(), onChange.mock.calls]).toEqual([['200', '900'], ['200', '900'], []]);
  thumbs()[0].focus();
  await press('ArrowUp');
  expect(await sentWith(0, 1000)).toEqual(['201', '900']);
  form.reset();
  expect(await sentWith(5, 50)).toEqual(['5', '50']);
});

test.each([
  [[10, 800], 1, 'End', ['10', '500']],
  [[-5, 800], 0, 'Home', ['0', '800']],
  [[600, 800], 1, 'ArrowDown', ['500', '500']],
  [[-20, -10], 0, 'ArrowUp', ['0', '0']],
])('from %j on a track up to 500, thumb %i and %s give %j', async (defaultValue, at, key, expected) => {
  const { entries } = inForm(<RangeSlider label="Label" name="field" max={500} defaultValue={defaultValue} />);
  thumbs()[at].focus();
  await press(key);
  await nextFrame();
  expect(entries()).toEqual(expected);
});
