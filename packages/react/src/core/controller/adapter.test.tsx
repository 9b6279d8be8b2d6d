import { notInteger } from '@fieldwright/formatters/internal';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Adapter } from './adapter.ts';
import { useController } from './use-controller.ts';

afterEach(cleanup);

// The example of docs/architecture.md.
class RatingAdapter extends Adapter {
  normalize = (value) => value ?? null;
  start = (value) => value;
  write = (_draft, value) => value;
  plainText = (value) => String(value ?? '');

  read(stars) {
    const text = this.plainText(stars);
    if (stars === null || Number.isInteger(stars)) return { value: stars, text };
    return { value: null, text, unreadable: notInteger(), fault: { issue: notInteger() } };
  }

  choose(stars) {
    if (!this.locked) this.field.dispatch({ type: 'edit', draft: stars, reason: 'input', edited: true });
  }
}

function Rating(props) {
  const [controller, view, { messages }, { ref }] = useController(props, null, RatingAdapter);
  const onChange = ({ target }) => controller.control.choose(Number(target.value));
  return (
    <>
      <input ref={ref} value={view.text} onChange={onChange} onBlur={controller.leave} />
      <output>{messages}</output>
    </>
  );
}

test('a new kind of control commits, stops a submit and resets with no code of its own', async () => {
  const [onCommit, onSubmit] = [vi.fn(), vi.fn((event) => event.preventDefault())];
  render(
    <form onSubmit={onSubmit}>
      <Rating defaultValue={2} onCommit={onCommit} />
    </form>,
  );
  const input = screen.getByRole('textbox');
  await act(async () => fireEvent.change(input, { target: { value: '3.5' } }));
  await act(async () => input.form.requestSubmit());
  expect([onSubmit.mock.calls, screen.getByRole('status').textContent]).toEqual([[], notInteger().message]);

  await act(async () => fireEvent.change(input, { target: { value: '4' } }));
  await act(async () => input.form.requestSubmit());
  expect([onSubmit.mock.calls.length, onCommit.mock.calls.map(([value]) => value)]).toEqual([1, [null, 4]]);

  await act(async () => input.form.reset());
  expect([input.value, screen.getByRole('status').textContent]).toEqual(['2', '']);
});
