import { check, trim } from '@fieldwright/validators';
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DataField, NumberField, TextField, useFormattedInput } from '../../index.ts';

afterEach(cleanup);

const input = () => screen.getByRole<HTMLInputElement>('textbox');
const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 30)));
const slowYes = () => vi.fn(() => new Promise<boolean>((resolve) => setTimeout(resolve, 5, true)));

function Sending({ send, children }) {
  function submit(event) {
    event.preventDefault();
    send(Object.fromEntries(new FormData(event.currentTarget)));
  }
  return (
    <form onSubmit={submit}>
      {children}
      <button>Send</button>
    </form>
  );
}

describe('an async check', () => {
  test.each(['auto', 'change', 'blur', 'submit'] as const)(
    'with validateOn="%s" is asked once, and the transform before it is sent',
    async (validateOn) => {
      const [send, isFree] = [vi.fn(), slowYes()];
      render(
        <Sending send={send}>
          <TextField label="User" name="user" validateOn={validateOn} rules={[trim(), check(isFree)]} />
        </Sending>,
      );
      await userEvent.click(input());
      await userEvent.paste(' ada ');
      await userEvent.tab();
      await pause();
      await userEvent.click(screen.getByText('Send'));
      await waitFor(() => expect(send.mock.calls).toEqual([[{ user: 'ada' }]]));
      expect(isFree).toHaveBeenCalledTimes(1);
    },
  );

  test('that is pending at commit commits again with the transformed value', async () => {
    const onCommit = vi.fn();
    render(<TextField label="User" onCommit={onCommit} rules={[trim(), check(slowYes(), { debounce: 20 })]} />);
    await userEvent.type(input(), ' ada {Tab}');
    await waitFor(() => expect(onCommit).toHaveBeenLastCalledWith('ada', expect.anything()));
  });

  test('is not restarted by an inline format that makes instances', async () => {
    const isUp = slowYes();
    const field = () => (
      <DataField
        label="Site"
        format={{ parse: (text) => ({ status: 'valid', value: new URL(text) }), format: String }}
        rules={[check(isUp)]}
      />
    );
    const { rerender } = render(field());
    await userEvent.click(input());
    await userEvent.paste('https://example.com/');
    rerender(field());
    await pause();
    expect(isUp).toHaveBeenCalledTimes(1);
  });

  test('is not restarted by an inline ref', async () => {
    const isFree = slowYes();
    const format = { parse: (value) => ({ status: 'valid', value }), format: String };
    function Own() {
      const { inputProps, status } = useFormattedInput({ format, rules: [check(isFree)] });
      return <input {...inputProps} ref={(element) => inputProps.ref(element)} data-status={status} />;
    }
    render(<Own />, { wrapper: StrictMode });
    await userEvent.type(input(), 'a');
    await pause();
    expect(isFree).toHaveBeenCalledTimes(1);
    expect(input().dataset.status).toBe('idle');
  });
});

describe('a plain form', () => {
  test('sends text that a new limit has made valid', async () => {
    const send = vi.fn();
    const form = (max) => (
      <Sending send={send}>
        <NumberField label="Seats" name="seats" max={max} />
      </Sending>
    );
    const { rerender } = render(form(100));
    await userEvent.type(input(), '150{Tab}');
    rerender(form(200));
    act(() => input().form.requestSubmit());
    expect(send.mock.calls).toEqual([[{ seats: '150' }]]);
  });

  test('does not send text that only another locale brings into range', async () => {
    const send = vi.fn();
    const form = (locale) => (
      <Sending send={send}>
        <NumberField label="Seats" name="seats" max={1000} locale={locale} />
      </Sending>
    );
    const { rerender } = render(form('en-US'));
    await userEvent.type(input(), '1500{Tab}');
    rerender(form('de-DE'));
    act(() => input().form.requestSubmit());
    expect(send).not.toHaveBeenCalled();
    expect(input().value).toBe('1,500');
    expect(input().ariaInvalid).toBe('true');
  });

  test('holds the number on screen before a commit, since form.submit() fires no event', async () => {
    render(
      <form>
        <NumberField label="Seats" name="seats" commit="blur" defaultValue={1} />
      </form>,
    );
    await userEvent.type(input(), '5');
    expect(new FormData(input().form).get('seats')).toBe('15');
  });
});

describe('an owner', () => {
  test('that once refused a value can set it later', async () => {
    const { rerender } = render(<NumberField label="Seats" value={1} />);
    await userEvent.type(input(), '23{Tab}');
    await pause();
    rerender(<NumberField label="Seats" value={12} />);
    expect(input().value).toBe('12');
  });

  test('that rewrites each edit leaves Escape its last commit', async () => {
    function Upper() {
      const [value, setValue] = useState('A');
      return <TextField label="Code" value={value} onChange={(text) => setValue(text.toUpperCase())} />;
    }
    render(<Upper />);
    await userEvent.type(input(), 'bc');
    expect(input().value).toBe('ABC');
    await userEvent.keyboard('{Escape}');
    expect(input().value).toBe('A');
  });
});

test('steppers do nothing in a disabled fieldset, where pointer events still arrive', () => {
  render(
    <fieldset disabled>
      <NumberField label="Seats" defaultValue={1} steppers />
    </fieldset>,
  );
  fireEvent.pointerDown(screen.getByLabelText('Increase'));
  fireEvent.pointerUp(screen.getByLabelText('Increase'));
  expect(input().value).toBe('1');
});

test('rules that are no array are named as the fault', () => {
  expect(() => render(<TextField label="User" rules={trim() as never} />)).toThrow('rules must be an array');
});

test('a text field shows a number that untyped code gives it', async () => {
  render(<TextField label="Code" defaultValue={12 as never} />);
  await userEvent.type(input(), '3');
  expect(input().value).toBe('123');
});
