import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import type { ReactNode } from 'react';

/** Mounts fields in a plain form, and records what it submits. */
export function mountForm(fields: ReactNode) {
  const sent: object[] = [];
  const inForm = (children: ReactNode) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        sent.push(Object.fromEntries(new FormData(event.currentTarget)));
      }}
    >
      {children}
      <button>Send</button>
    </form>
  );
  const { container, render } = mount(inForm(fields));
  const form = container.querySelector('form')!;
  return {
    form,
    sent,
    inputs: [...form.querySelectorAll<HTMLInputElement>('input:not([type=hidden])')],
    render: (next: ReactNode) => render(inForm(next)),
    async submit() {
      form.querySelector<HTMLElement>(':scope > button')!.focus();
      await press('Enter');
      await nextFrame();
    },
  };
}

/** Types at the end of a control's text. */
export async function append(input: HTMLInputElement, text: string): Promise<void> {
  input.focus();
  await press('End');
  await type(text);
  await nextFrame();
}

/** A field's status, and its messages if it shows any. */
export function shownBy(input: HTMLElement): string {
  const frame = input.closest<HTMLElement>('.fw-field')!;
  const messages = [...frame.querySelectorAll('.fw-message')].map((message) => message.textContent);
  return [frame.dataset.status, ...messages].join(': ');
}

/** A server that answers when the test tells it to, and ignores its abort signal. */
export function slowServer() {
  const calls: { value: unknown; signal?: AbortSignal; answer(verdict: unknown): Promise<void> }[] = [];
  const ask = (value: unknown, context?: { signal: AbortSignal }) =>
    new Promise((resolve, reject) => {
      const answer = (verdict: unknown) => {
        (verdict instanceof Error ? reject : resolve)(verdict);
        return nextFrame();
      };
      calls.push({ value, signal: context?.signal, answer });
    });
  return { calls, ask };
}
