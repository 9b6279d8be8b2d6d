import { autofill, composing, paste, press, screenOf, type } from '@fieldwright/harness/person';
import { mount } from '@fieldwright/harness/mount';
import { nextFrame } from '@fieldwright/harness/stage';
import { ComboboxField } from '@fieldwright/react';
import { useState } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { COUNTRIES, note, owned, rows, server, SPRINGFIELDS } from '../../../parts/listbox/listbox.test-kit.tsx';

function loading(props?: object, options = COUNTRIES) {
  const remote = server(options);
  return { ...remote, ...owned(ComboboxField, { loadOptions: remote.loadOptions, ...props }) };
}

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

test('texts that follow each other quickly cost one request', async () => {
  const { input, asked, loadOptions } = loading();
  for (const text of ['F', 'Fr', 'Fra']) autofill(input, text);
  await asked('Fra');
  expect(loadOptions).toHaveBeenCalledOnce();
});

test('Choosing 3: a slow answer for older text is aborted and discarded', async () => {
  const { asked, answer, requests, held } = loading();
  await type('a');
  await asked('a');
  expect([rows(), note()]).toEqual([[], 'Loading…']);
  await type('n');
  await answer('an');
  await answer('a');
  expect([rows(), requests[0].signal.aborted]).toEqual([['France', 'Germany'], true]);
  await type('c');
  expect([rows(), note()]).toEqual([['France'], 'Loading…']);
  await press('ArrowDown', 'Enter');
  expect(held()).toBe('fr');
});

test('the answer gives typed text its value, and leaves the caret alone', async () => {
  const { answer, held, input } = loading();
  await paste('france');
  await press('Shift+ArrowLeft');
  await answer('france');
  expect([held(), screenOf(input)]).toEqual(['fr', 'franc[e]']);
});

test('the answer gives a composition its value', async () => {
  const { answer, held, input } = loading();
  await composing('spain');
  await answer('spain');
  expect([held(), rows()]).toEqual(['es', ['Spain']]);
  input.blur();
  expect(input.value).toBe('Spain');
});

test('Choosing 3: a submit waits for the answer, and the app’s handler has the value', async () => {
  const { loadOptions, answer } = server();
  const sent = vi.fn();
  function App() {
    const [value, setValue] = useState('de');
    return (
      <form onSubmit={(event) => (event.preventDefault(), sent(value, new FormData(event.currentTarget).get('c')))}>
        <ComboboxField label="Country" name="c" {...{ value, loadOptions }} onChange={setValue} commit="blur" />
      </form>
    );
  }
  const { input, container } = mount(<App />);
  input.select();
  await paste('france');
  await press('Enter');
  expect([sent.mock.calls, container.querySelector('.fw-field').dataset.status]).toEqual([[], 'checking']);
  await answer('france');
  expect([sent.mock.calls, input.value]).toEqual([[['fr', 'fr']], 'France']);
});

test.each([
  ['keep', 'Frnace', '“Frnace” is not an option. Choose one from the list'],
  ['revert', 'Germany', '“Frnace” could not be used, so the earlier value is back'],
])('a submit that waited stops if the text is no option, under invalidText=%s', async (invalidText, text, reason) => {
  const { input, answer, message, submitted } = loading({ start: 'de', options: COUNTRIES.slice(2, 3), invalidText });
  input.select();
  await paste('Frnace');
  await press('Enter');
  expect([input.value, message()]).toEqual(['Frnace', '']);
  await answer('Frnace');
  expect([input.value, message(), submitted.mock.calls]).toEqual([text, reason, []]);
});

test('text that is left before its answer is committed when that comes', async () => {
  const onCommit = vi.fn();
  const { answer, held, input } = loading({ onCommit });
  await paste('spain');
  await press('Tab');
  await answer('spain');
  expect([held(), input.value, onCommit.mock.calls.length]).toEqual(['es', 'Spain', 1]);
});

test('Choosing 3: a failed load says so, and a key, the button or a submit tries again', async () => {
  const { fail, answer, message, send, submitted, loadOptions } = loading();
  await paste('spain');
  for (const retry of [() => press('Enter'), () => page.getByRole('button', { name: 'Try again' }).click()]) {
    await fail('spain');
    expect(note()).toBe('The options could not be loaded');
    await retry();
    expect(note()).toBe('Loading…');
  }
  await send();
  await fail('spain');
  expect([message(), loadOptions.mock.calls.length]).toEqual(['The options could not be loaded. Try again', 3]);
  await pause(150);
  await send();
  await answer('spain');
  expect(submitted.mock.calls).toEqual([[['es']]]);
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['gives no list', async () => ({ results: [] })],
])('a loadOptions that %s has failed, and the developer is told', async (_, loadOptions) => {
  owned(ComboboxField, { loadOptions });
  await press('ArrowDown');
  await expect.poll(note).toBe('The options could not be loaded');
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('loadOptions failed'));
});

test('Choosing 3 and 4: a pick survives a search that lacks it, and needs no request to be sent', async () => {
  const { answer, input, send, submitted, loadOptions } = loading({}, SPRINGFIELDS);
  await press('ArrowDown');
  await answer('');
  await press('ArrowUp', 'Enter', 'ArrowDown');
  await answer('', []);
  await send();
  expect([input.value, submitted.mock.calls, loadOptions.mock.calls.length]).toEqual(['Springfield', [[['MA']]], 2]);
});

test.each([
  [{ start: 'de', options: [COUNTRIES[2]] }, 'Germany', 'de'],
  [{ start: { id: 4, label: 'Four' } }, 'Four', '4'],
  [{ start: 'de' }, 'de', 'de'],
])('a value that is not loaded is sent, under the label that the app can supply: %o', async (props, text, entry) => {
  const { input, send, submitted, loadOptions } = loading(props);
  await send();
  expect([input.value, submitted.mock.calls, loadOptions.mock.calls]).toEqual([text, [[[entry]]], []]);
});

test('a reset and an unmount abort the request', async () => {
  const { asked, requests, form, input, update } = loading();
  await type('a');
  await asked('a');
  form.reset();
  await nextFrame();
  expect([input.value, rows()]).toEqual(['', []]);
  await type('b');
  await asked('b');
  update({ field: () => null });
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

test('a new loadOptions is asked when the list opens, and its label for a value replaces the old one', async () => {
  const { answer, input, update, held } = loading({}, [{ value: 1, label: 'Paris' }]);
  await press('ArrowDown');
  await answer('');
  await press('ArrowDown', 'Enter', 'ControlOrMeta+a');
  await paste('Berlin');
  await answer('Berlin');
  await press('Enter');
  const germany = server([{ value: 1, label: 'Berlin' }]);
  update({ loadOptions: germany.loadOptions });
  await press('ArrowDown');
  await germany.answer('Berlin');
  await press('ArrowDown', 'Enter');
  expect([input.value, held()]).toEqual(['Berlin', 1]);
});
